/**
 * The checker as a program of its own. This module is all that a certificate asks its reader to
 * trust, and uses no other part of maxccut. Programs call it through {@code maxccut.bound.Checker}.
 */
@NullMarked
package maxccut.checker;

import org.jspecify.annotations.NullMarked;
