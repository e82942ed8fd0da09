package maxccut.io.internal.text;

/**
 * Text in a file that is no data, but may say how to read it.
 *
 * @param isComment whether it has a comment's mark, or else is a title or a key with its value
 */
public record Remark(String text, long line, boolean isComment) {}
