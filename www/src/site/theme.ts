const KEY = "bitgrove-theme";

export type Theme = "light" | "dark";

export function asTheme(name: unknown): Theme | undefined {
  return name === "light" || name === "dark" ? name : undefined;
}

/** The reader's choice, if they made one and this browser lets us keep it. */
export function savedTheme(): Theme | undefined {
  try {
    return asTheme(localStorage.getItem(KEY));
  } catch {
    return undefined;
  }
}

export function switchTheme(from: Theme | undefined): Theme {
  const isDark = from ? from === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  const theme = isDark ? "light" : "dark";
  try {
    localStorage.setItem(KEY, theme);
  } catch {
    // It then holds for this visit only.
  }
  return theme;
}
