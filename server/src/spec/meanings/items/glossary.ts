// The shape of the glossary. The schema supplies each item's type and limits, so the texts leave them out.

/** Backticks mark code. */
export type Item = readonly [clause: string, meaning: string];

/**
 * The children of one parent, by name, with the clause of all that do not give their own.
 * Where two children share a name, the name of its type picks one out.
 */
type Children = readonly [clause: string, items: Readonly<Record<string, string | Item>>];

/**
 * By the parent's type, as in "sr:Device", or by its name where the type has none or serves several purposes.
 * "(root)" stands for no parent, and "(any)" for every one.
 */
export type Glossary = Readonly<Record<string, Children>>;
