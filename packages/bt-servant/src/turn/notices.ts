export type Notice = "empty" | "refused" | "cut";

// Model-written translations. Other languages get English.
const NOTICES: Record<string, Record<Notice, string>> = {
  en: {
    empty: "Sorry, I have no answer to that. Please try asking in another way.",
    refused: "Sorry, I cannot help with that request.",
    cut: "(This answer was cut short. Ask me to go on.)",
  },
  es: {
    empty: "Lo siento, no tengo respuesta. Intente preguntarlo de otra manera.",
    refused: "Lo siento, no puedo ayudar con esa solicitud.",
    cut: "(Esta respuesta quedó incompleta. Pídame que continúe.)",
  },
  fr: {
    empty: "Désolé, je n'ai pas de réponse. Essayez de poser la question autrement.",
    refused: "Désolé, je ne peux pas répondre à cette demande.",
    cut: "(Cette réponse est incomplète. Demandez-moi de continuer.)",
  },
  pt: {
    empty: "Desculpe, não tenho resposta. Tente perguntar de outra forma.",
    refused: "Desculpe, não posso ajudar com esse pedido.",
    cut: "(Esta resposta ficou incompleta. Peça-me para continuar.)",
  },
  id: {
    empty: "Maaf, saya tidak punya jawabannya. Cobalah bertanya dengan cara lain.",
    refused: "Maaf, saya tidak dapat membantu permintaan itu.",
    cut: "(Jawaban ini terpotong. Minta saya melanjutkan.)",
  },
  ru: {
    empty: "Извините, у меня нет ответа. Попробуйте спросить иначе.",
    refused: "Извините, я не могу помочь с этой просьбой.",
    cut: "(Ответ оборвался. Попросите меня продолжить.)",
  },
  sw: {
    empty: "Samahani, sina jibu. Tafadhali jaribu kuuliza kwa njia nyingine.",
    refused: "Samahani, siwezi kusaidia na ombi hilo.",
    cut: "(Jibu hili halijakamilika. Niombe niendelee.)",
  },
  hi: {
    empty: "क्षमा करें, मेरे पास इसका उत्तर नहीं है। कृपया दूसरे तरीके से पूछें।",
    refused: "क्षमा करें, मैं इस अनुरोध में मदद नहीं कर सकता।",
    cut: "(यह उत्तर अधूरा रह गया। आगे बताने के लिए कहें।)",
  },
};

/** What we say ourselves when the model has not given a whole answer. */
export const notice = (kind: Notice, language: string): string =>
  (NOTICES[language.split("-")[0] ?? ""] ?? (NOTICES.en as Record<Notice, string>))[kind];
