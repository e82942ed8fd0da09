/** What the benchmarks share: instances, clocks, tables, and other people's solvers. */
package maxccut.bench.support;
