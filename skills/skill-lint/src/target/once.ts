/** Remembers a function's answer for each bundle or document, so that rules can share work without knowing of each other. */
export function once<Subject extends object, Answer>(work: (subject: Subject) => Answer): (subject: Subject) => Answer {
  const answers = new WeakMap<Subject, Answer>();
  return (subject) => {
    if (!answers.has(subject)) answers.set(subject, work(subject));
    return answers.get(subject) as Answer;
  };
}
