package maxccut.io.internal.model;

import static maxccut.io.internal.text.Wording.quote;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import maxccut.io.InputException;
import maxccut.io.ReadFlag;
import maxccut.io.ReadOptions;
import maxccut.io.internal.edges.EdgeList;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.edges.VertexNames;
import maxccut.io.internal.text.Source;

/** Catches terms that were written in a way that makes each pass for a variable's name. */
public final class VariableChecks {
  /** What to say of Pauli strings, after "this is". */
  public static final String PAULI =
      "a sum of Pauli strings, which maxccut does not read; for --problem ising, write a term with Z at i and j"
          + " as 'i j q', one with Z at i as 'i q', and give the identity's as --offset";

  /** Such as {@code x1*x2}, {@code x1x2}, {@code Z0 Z1} or {@code 0-1}. */
  private static final Pattern PRODUCT =
      Pattern.compile(".+[*@].+|(\\p{L}_?)\\d+( ?\\1\\d+)+|\\d+[ :;|-]\\d+");

  private VariableChecks() {}

  /** With {@code defined}, the format or the user has said how the entries count. */
  static void check(Source source, Listing listing, boolean defined) {
    VertexNames names = listing.names();
    EdgeList entries = listing.edges();
    BitSet coupled = new BitSet();
    for (int entry = 0; entry < entries.size(); entry++) {
      if (entries.tail(entry) != entries.head(entry)) {
        coupled.set(entries.tail(entry));
        coupled.set(entries.head(entry));
      }
    }
    ReadOptions options = source.options();

    if (names.isNumbered()) {
      if (names.numberOf(0) == -1
          && !coupled.get(0)
          && names.count() > 1
          && !defined
          && !options.has(ReadFlag.NAMES)) {
        throw mayBeConstant(source, "-1");
      }
      return;
    }
    List<String> all = IntStream.range(0, names.count()).mapToObj(names::nameOf).toList();
    if (coupled.isEmpty()
        && all.stream()
            .allMatch(
                name -> name.matches("(?i)[IXYZ]{2,}") && name.length() == all.get(0).length())
        && all.stream().anyMatch(name -> name.matches("(?i).*Z.*"))) {
      throw source.error("this is " + PAULI);
    }
    boolean qubits = all.stream().allMatch(name -> name.matches("Z_?\\d+|I")) && all.size() > 1;
    for (int v = coupled.nextClearBit(0); v < all.size(); v = coupled.nextClearBit(v + 1)) {
      String name = all.get(v);
      if (coupled.isEmpty() && name.length() < 100 && PRODUCT.matcher(name).matches()) {
        throw source.error(quote(name) + " looks like a product; write each term as 'i j q'");
      }
      if (Statements.OFFSET.test(name) && !defined && !options.has(ReadFlag.NAMES)) {
        throw mayBeConstant(source, name);
      }
      if (qubits && name.equals("I")) {
        throw source.error(
            "'I' may be a variable or Pauli's identity; for that, remove its row and pass --offset");
      }
    }
  }

  private static InputException mayBeConstant(Source source, String name) {
    return source
        .error(
            quote(name)
                + " may mark the constant; then remove its row and give --offset, unless it is a variable")
        .or(ReadFlag.NAMES, "numbers");
  }
}
