/**
 * The checker: the code that a certificate asks its reader to trust. Uses {@code proof}, and no
 * optimizer.
 */
@NullMarked
package maxccut.bound.internal.check;

import org.jspecify.annotations.NullMarked;
