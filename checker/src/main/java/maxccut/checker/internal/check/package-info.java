/** Finds the bound that a certificate proves. Uses {@code proof} and {@code json}. */
package maxccut.checker.internal.check;
