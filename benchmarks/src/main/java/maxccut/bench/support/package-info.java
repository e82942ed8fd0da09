/** What the benchmarks share: instances, clocks, tables, and other people's solvers. */
@NullMarked
package maxccut.bench.support;

import org.jspecify.annotations.NullMarked;
