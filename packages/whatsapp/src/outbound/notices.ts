const ENGLISH = {
  unsupported: "Sorry, I can only read text and listen to voice messages. Please write or say your question.",
  failed: "Sorry, I could not answer that. Please send it again in a little while.",
  unheard: "Sorry, I could not make out that voice message. Please record it again, or write your question.",
  spent: "Sorry, today's limit has been reached. Please write again tomorrow.",
  unsent: "Sorry, I could not send the recording.",
};

export type Notice = keyof typeof ENGLISH;

// Model-written translations. Other languages get English.
const TRANSLATIONS = new Map<string, Record<Notice, string>>(
  Object.entries({
    es: {
      unsupported: "Lo siento, solo puedo leer texto y escuchar mensajes de voz. Escriba o diga su pregunta.",
      failed: "Lo siento, no pude responder. Envíelo de nuevo dentro de un momento.",
      unheard: "Lo siento, no entendí ese mensaje de voz. Grábelo de nuevo o escriba su pregunta.",
      spent: "Lo siento, se alcanzó el límite de hoy. Vuelva a escribir mañana.",
      unsent: "Lo siento, no pude enviar la grabación.",
    },
    fr: {
      unsupported: "Désolé, je ne comprends que le texte et les messages vocaux. Écrivez ou dites votre question.",
      failed: "Désolé, je n'ai pas pu répondre. Renvoyez votre message dans un moment.",
      unheard: "Désolé, je n'ai pas compris ce message vocal. Enregistrez-le à nouveau ou écrivez votre question.",
      spent: "Désolé, la limite du jour est atteinte. Écrivez-moi de nouveau demain.",
      unsent: "Désolé, je n'ai pas pu envoyer l'enregistrement.",
    },
    pt: {
      unsupported: "Desculpe, só consigo ler texto e ouvir mensagens de voz. Escreva ou diga a sua pergunta.",
      failed: "Desculpe, não consegui responder. Envie de novo daqui a pouco.",
      unheard: "Desculpe, não entendi essa mensagem de voz. Grave de novo ou escreva a sua pergunta.",
      spent: "Desculpe, o limite de hoje foi atingido. Escreva de novo amanhã.",
      unsent: "Desculpe, não consegui enviar a gravação.",
    },
    id: {
      unsupported: "Maaf, saya hanya dapat membaca teks dan mendengar pesan suara. Tulis atau ucapkan pertanyaan Anda.",
      failed: "Maaf, saya belum dapat menjawab. Silakan kirim lagi sebentar lagi.",
      unheard: "Maaf, pesan suara itu tidak dapat saya pahami. Rekam ulang atau tulis pertanyaan Anda.",
      spent: "Maaf, batas hari ini sudah tercapai. Silakan menulis lagi besok.",
      unsent: "Maaf, saya tidak dapat mengirim rekamannya.",
    },
    ru: {
      unsupported: "Извините, я понимаю только текст и голосовые сообщения. Напишите или произнесите свой вопрос.",
      failed: "Извините, ответить не удалось. Отправьте сообщение ещё раз чуть позже.",
      unheard: "Извините, не удалось разобрать голосовое сообщение. Запишите его снова или напишите вопрос.",
      spent: "Извините, лимит на сегодня исчерпан. Напишите завтра.",
      unsent: "Извините, не удалось отправить запись.",
    },
    sw: {
      unsupported: "Samahani, ninaelewa maandishi na ujumbe wa sauti tu. Tafadhali andika au sema swali lako.",
      failed: "Samahani, sikuweza kujibu. Tafadhali tuma tena baada ya muda mfupi.",
      unheard: "Samahani, sikuelewa ujumbe huo wa sauti. Tafadhali rekodi tena au andika swali lako.",
      spent: "Samahani, kikomo cha leo kimefikiwa. Tafadhali andika tena kesho.",
      unsent: "Samahani, sikuweza kutuma rekodi hiyo.",
    },
    hi: {
      unsupported: "क्षमा करें, मैं केवल लिखे हुए और आवाज़ वाले संदेश समझता हूँ। कृपया अपना प्रश्न लिखें या बोलें।",
      failed: "क्षमा करें, मैं उत्तर नहीं दे सका। कृपया थोड़ी देर में फिर से भेजें।",
      unheard: "क्षमा करें, वह आवाज़ वाला संदेश समझ नहीं आया। कृपया फिर से रिकॉर्ड करें या प्रश्न लिखें।",
      spent: "क्षमा करें, आज की सीमा पूरी हो गई है। कृपया कल फिर लिखें।",
      unsent: "क्षमा करें, मैं रिकॉर्डिंग नहीं भेज सका।",
    },
  }),
);

/** What the channel says when it has no answer from the assistant to pass on. */
export const notice = (kind: Notice, language: string): string =>
  (TRANSLATIONS.get(language.replace(/-.*/, "")) ?? ENGLISH)[kind];
