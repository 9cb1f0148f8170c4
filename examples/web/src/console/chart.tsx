import {
  BarController,
  BarElement,
  CategoryScale,
  Chart as ChartJs,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from "chart.js";
import { useEffect, useRef } from "react";

ChartJs.register(
  BarController,
  BarElement,
  CategoryScale,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
);

interface Props {
  title: string;
  type: "bar" | "line";
  labels: string[];
  /** `token` names a colour of the design tokens. */
  series: { label: string; token: string; data: (number | null)[] }[];
  format(value: number): string;
  max?: number;
}

export function Chart({ title, type, labels, series, format, max }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    let chart: ChartJs | undefined;
    function draw() {
      const style = getComputedStyle(document.body);
      const colour = (token: string) => style.getPropertyValue(`--${token}`);
      const stacked = type === "bar";
      ChartJs.defaults.color = colour("muted");
      ChartJs.defaults.font.family = style.fontFamily;
      chart?.destroy();
      chart = new ChartJs(canvas.current as HTMLCanvasElement, {
        type,
        data: {
          labels,
          datasets: series.map(({ label, token, data }) => ({
            label,
            data,
            backgroundColor: colour(token),
            borderColor: colour(token),
            borderWidth: stacked ? 0 : 2,
            borderRadius: 2,
            pointRadius: 2,
          })),
        },
        options: {
          animation: false,
          maintainAspectRatio: false,
          interaction: { mode: "index", intersect: false },
          plugins: {
            legend: { display: series.length > 1, align: "end", labels: { boxWidth: 10, boxHeight: 10 } },
            tooltip: { callbacks: { label: ({ dataset, raw }) => `${dataset.label}: ${format(Number(raw))}` } },
          },
          scales: {
            x: { stacked, grid: { display: false }, ticks: { maxRotation: 0, maxTicksLimit: 5 } },
            y: {
              stacked,
              max,
              min: 0,
              border: { display: false },
              grid: { color: colour("line") },
              ticks: { maxTicksLimit: 5, precision: max ? undefined : 0, callback: (value) => format(Number(value)) },
            },
          },
        },
      });
    }
    const scheme = matchMedia("(prefers-color-scheme: dark)");
    scheme.addEventListener("change", draw);
    draw();
    return () => {
      scheme.removeEventListener("change", draw);
      chart?.destroy();
    };
  });

  return (
    <section className="card stack tight">
      <h2>{title}</h2>
      <div className="chart">
        <canvas ref={canvas} role="img" aria-label={`${title}. The figures are in the table below.`} />
      </div>
    </section>
  );
}
