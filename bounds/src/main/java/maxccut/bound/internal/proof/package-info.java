/** The content of a certificate, as plain data. Uses nothing else. */
@NullMarked
package maxccut.bound.internal.proof;

import org.jspecify.annotations.NullMarked;
