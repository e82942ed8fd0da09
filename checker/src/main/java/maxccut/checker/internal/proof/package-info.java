/** A graph and the content of a certificate, as plain data. Uses nothing else. */
@NullMarked
package maxccut.checker.internal.proof;

import org.jspecify.annotations.NullMarked;
