// What students and lecturers are told. The command line says it too.
import { formatBare, formatCost, formatExact, formatNumber, partyLabel } from "../ui/format.js";
import type { Checked, Hint, Marks, Prepared, Task } from "../wasm/doublestar.js";

/** Only what is proven is called the best possible. */
export function bestName(task: Task, optimal: boolean): string {
  return `the best ${optimal ? "possible" : "found"}${task === "live" ? " with foresight" : ""}`;
}

/** With enough digits that two costs which differ look different. */
export function formatMark(cost: number, prepared: Prepared): string {
  return formatBare(cost, prepared, (value) => formatExact(Number(value.toPrecision(7))));
}

export function verdictOn({ excess, best, optimal }: Checked, task: Task, prepared: Prepared): string {
  const name = bestName(task, optimal);
  if (excess === 0) return optimal ? `Right: that is ${name}.` : `That is as good as ${name}.`;
  const gap = formatMark(Math.abs(excess), prepared);
  return `That is ${gap} ${excess > 0 ? "more" : "less"} than ${name}, ${formatMark(best, prepared)}.`;
}

export function hintText(hint: Hint, prepared: Prepared): string {
  const name = (party: number): string => partyLabel(prepared, party);
  const effect = (change: number): string => {
    const size = formatMark(Math.abs(change), prepared);
    if (change < 0) return `That saves ${size}.`;
    return `By itself that ${change > 0 ? `costs ${size} more` : "saves nothing"}, but it pays together with other changes.`;
  };
  switch (hint.kind) {
    case "flip":
      return `Try ${hint.accept ? "accepting" : "rejecting"} payment ${formatNumber(hint.payment + 1)}. ${effect(hint.change)}`;
    case "swap":
      return `Try ${hint.open.map(name).join("–")} in place of ${hint.close.map(name).join("–")}. ${effect(hint.change)}`;
    case "funds":
      return `With foresight, ${name(hint.party)} would lock ${hint.more ? "more" : "less"} in the channel with ${name(hint.peer)}.`;
    case "move":
      return `Your funds are right. Think again about payment ${formatNumber(hint.payment + 1)}.`;
  }
}

export function bestLine(marks: Marks, prepared: Prepared): string {
  const name = bestName(marks.task, marks.optimal);
  const bound = marks.optimal ? "" : ` No answer can cost less than ${formatCost(marks.bound, prepared, marks)}.`;
  const invented = marks.costs_chosen ? ", at invented prices" : "";
  return `T${name.slice(1)} costs ${formatMark(marks.best, prepared)}${invented}.${bound}`;
}
