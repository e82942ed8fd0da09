/**
 * Upper bounds with proofs. {@link maxccut.bound.UpperBounds} finds a {@link
 * maxccut.bound.Certificate}, and {@link maxccut.bound.Checker} verifies it without using any of
 * the code that found it. Uses the module {@code solver}, and no native code.
 */
@NullMarked
package maxccut.bound;

import org.jspecify.annotations.NullMarked;
