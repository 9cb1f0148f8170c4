// The product's own Worker, with its objects' storage use counted. POST /counts reads and resets the count.
import app, { Conversation as PlainConversation, Org as PlainOrg } from "../src/index.ts";

export { Library } from "../src/index.ts";

const tally = { cursors: [], alarms: 0, requests: 0 };

function counting(Base) {
  class Counting extends Base {
    constructor(ctx, env) {
      super(ctx, env);
      const { sql } = ctx.storage;
      const [exec, setAlarm] = [sql.exec.bind(sql), ctx.storage.setAlarm.bind(ctx.storage)];
      sql.exec = (...query) => {
        const cursor = exec(...query);
        const rows = cursor.toArray();
        tally.cursors.push({ read: cursor.rowsRead, written: cursor.rowsWritten });
        return { toArray: () => rows, one: () => rows[0], rowsWritten: cursor.rowsWritten };
      };
      ctx.storage.setAlarm = (time) => ++tally.alarms && setAlarm(time);
    }
  }
  for (const method of ["fetch", "ask", "alarm"]) {
    Counting.prototype[method] = function (...args) {
      tally.requests += 1;
      return Base.prototype[method].apply(this, args);
    };
  }
  return Counting;
}

export class Conversation extends counting(PlainConversation) {}
export class Org extends counting(PlainOrg) {}

export default {
  fetch(request, env, ctx) {
    if (new URL(request.url).pathname !== "/counts") return app.fetch(request, env, ctx);
    const { cursors, alarms, requests } = tally;
    Object.assign(tally, { cursors: [], alarms: 0, requests: 0 });
    const sum = (kind) => cursors.reduce((total, cursor) => total + cursor[kind], 0);
    return Response.json({ read: sum("read"), written: sum("written"), alarms, requests });
  },
};
