/**
 * Hill climbing by exact search of k-flip neighborhoods. The engines are in {@code kflip.internal}.
 * Uses {@code graph} and {@code search}.
 */
@NullMarked
package maxccut.kflip;

import org.jspecify.annotations.NullMarked;
