/** Finds the bound that a certificate proves. Uses {@code proof} and {@code json}. */
@NullMarked
package maxccut.checker.internal.check;

import org.jspecify.annotations.NullMarked;
