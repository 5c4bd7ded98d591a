// What the reasons on a tree and on loops share.
import { css } from "lit";
import { channelName, goToTab, linkButton, paymentNumber } from "../../kit/pointers.js";
import { channelSelection } from "../../state/channels.js";
import type { Shown } from "../../state/store.js";
import type { StoreElement } from "../../state/store-element.js";
import type { Links } from "./reversal.js";

export const reasonStyles = css`
      :host { container-type: inline-size; }
      /* Room for a long reason, so that what follows stays put during playback. */
      .words { min-height: 72px; outline: none; }
      .prose { max-width: none; line-height: 1.4; }
      .prose b { font-weight: 600; }
      .prose + p { margin-top: 3px; }
      @container (width < 620px) { .words { min-height: 92px; } .prose { font-size: 16px; } }
      @container (width < 420px) { .words { min-height: 112px; } .prose { font-size: 15px; line-height: 1.35; } }
    `;

/** While the clock runs they are plain words, since a link would be gone before it was pressed. */
export function linksOf(element: StoreElement): Links {
  const { store } = element;
  const shown = store.shown as Shown;
  if (store.playback.playing) return { payment: paymentNumber, channel: (index) => channelName(shown, index) };
  return {
    payment: (index) =>
      linkButton(paymentNumber(index), () => {
        // The link is about to go, and would take the focus with it.
        element.renderRoot.querySelector<HTMLElement>(".words")?.focus({ preventScroll: true });
        store.select({ kind: "payment", index });
      }),
    channel: (index) => {
      const name = channelName(shown, index);
      if (!store.shows("tabs") || !store.shows("channels")) return name;
      return linkButton(name, () => {
        goToTab(element, store, "channels");
        store.select(channelSelection(shown.record.network, index));
      });
    },
  };
}
