import type { Trouble } from "../state/store.js";
import { saveAs } from "./answer/downloads.js";
import { button, element, type Elements } from "./elements.js";
import type { Session } from "./session.js";

/** Undo, "Start again", what the last action did, and whether the work is being stored. */
export class HistoryBar {
  private readonly page: Elements;
  private readonly session: Session;

  constructor(page: Elements, session: Session, signal: AbortSignal) {
    this.page = page;
    this.session = session;
    page.onClicks({
      undo: session.control.bind(session, "undo", undefined),
      redo: session.control.bind(session, "redo", undefined),
      "start-again": () => {
        session.control("startAgain", "Your files and settings are gone from this browser.");
      },
    });
    const onKey = (event: KeyboardEvent): void => {
      const isTyping = (event.target as Element).matches("textarea, [type=text], [type=search]");
      if (event.key.toLowerCase() !== "z" || !(event.ctrlKey || event.metaKey) || isTyping) return;
      event.preventDefault();
      session.control(event.shiftKey ? "redo" : "undo");
    };
    addEventListener("keydown", onKey, { signal });
  }

  draw(): void {
    const { page, session } = this;
    const { news, store } = session;
    const [last, next] = [store.past, store.future].map((steps) => steps.at(-1)?.action.name);
    page.part("undo").ariaDisabled = String(!last);
    page.part("undo").title = last ? `Undo ${last}` : "There is nothing to undo";
    page.part("redo").title = `Redo ${next ?? ""}`;
    page.reveal({ redo: next !== undefined });

    page.fill("news", [news?.text, news?.offer?.label, store.past.length], () => {
      if (!news) return [];
      const takeOffer = (): void => {
        const offered = session.news?.offer?.state;
        if (offered) session.change(offered, { name: "replacing the network" });
      };
      return [
        element("span", {}, [news.text]),
        ...(news.offer ? [button(news.offer.label, takeOffer)] : []),
        button("Undo", session.control.bind(session, "undo", undefined), `Undo ${last ?? ""}`),
        button("×", session.dismissNews.bind(session), "Dismiss"),
      ];
    });
    const { trouble } = store;
    page.fill("storage", trouble?.kind, () => (trouble ? troubleWords(trouble) : []));
  }
}

function troubleWords(trouble: Trouble): (Node | string)[] {
  if (trouble.kind === "refused")
    return [
      `This browser did not store your last changes, so a reload would lose them. It may be out of space, or in private mode. It said: ${trouble.cause}`,
    ];
  const cause = trouble.kind === "newer" ? "is from a newer release of this page" : "is damaged";
  const save = (): void => {
    saveAs(new Blob([trouble.stored]), "treeloc-playground.json");
  };
  return [
    `The work that this browser has stored ${cause}, and cannot be opened. It stays as it is, and what you do now is not stored. “Start again” deletes it. `,
    button("Save a copy of its settings", save),
  ];
}
