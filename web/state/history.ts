/** Undo and redo. Values added in a row under one `edit` token count as one step. */
export class History<T> {
  private entries: { value: T; edit: object }[] = [];
  private at = -1;

  get canUndo(): boolean {
    return this.at > 0;
  }

  get canRedo(): boolean {
    return this.at < this.entries.length - 1;
  }

  isAt(edit: object): boolean {
    return this.entries[this.at]?.edit === edit;
  }

  /** Keeps no more than `most` values, this one included. */
  add(value: T, edit: object, most: number): void {
    const kept = this.isAt(edit) ? this.at : this.at + 1;
    this.entries = [...this.entries.slice(0, kept), { value, edit }].slice(-most);
    this.at = this.entries.length - 1;
  }

  move(by: 1 | -1): T | undefined {
    const entry = this.entries[this.at + by];
    if (entry) this.at += by;
    return entry?.value;
  }
}
