package maxccut.io.internal.model;

import static java.util.Objects.requireNonNullElse;
import static maxccut.io.internal.text.Wording.quote;

import maxccut.io.Problem;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.text.Literal;
import maxccut.io.internal.text.Literal.Atom;
import maxccut.io.internal.text.Literal.Dict;
import maxccut.io.internal.text.Literal.Items;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;

/** Reads what dimod's {@code to_serializable} gives for a binary quadratic model of any class. */
final class DimodJsonReader {
  private final Source source;
  private final Dict json;

  private DimodJsonReader(Source source, Dict json) {
    this.source = source;
    this.json = json;
  }

  static boolean fits(Dict json) {
    return json.get("linear_biases", "quadratic_biases", "variable_labels") != null;
  }

  static Terms read(Dict json, Source source, Statements statements) {
    return new DimodJsonReader(source, json).read(new LabeledEntries(source, true), statements);
  }

  private Terms read(LabeledEntries entries, Statements statements) {
    if (json.get("type") instanceof Atom type && !Literal.isModelClass(type.name())) {
      throw source.error(
          type.line(), "this is dimod's " + quote(type.name()) + ", and no binary quadratic model");
    }
    if (json.get("use_bytes") instanceof Atom bytes && bytes.name().equalsIgnoreCase("true")) {
      throw source.error(
          bytes.line(), "this model's numbers are packed as bytes; save it with use_bytes=False");
    }
    Literal vartype = requireNonNullElse(json.get("variable_type"), json);
    Problem problem = Statements.problemCalled(vartype.name());
    if (problem == null) {
      throw source.error(vartype.line(), "the type of the variables must be SPIN or BINARY");
    }
    statements.format(problem, Statements.Counting.ONCE);
    Items labels = list("variable_labels", -1);
    Items linear = list("linear_biases", labels.size());
    for (int i = 0; i < labels.size(); i++) {
      if (!entries.declare(labels.get(i))) {
        throw source.error(labels.line(), "two variables have one label");
      }
      entries.add(labels.get(i), labels.get(i), linear.get(i));
    }
    Items biases = list("quadratic_biases", -1);
    Items heads = list("quadratic_head", biases.size());
    Items tails = list("quadratic_tail", biases.size());
    for (int i = 0; i < biases.size(); i++) {
      entries.add(label(labels, heads.get(i)), label(labels, tails.get(i)), biases.get(i));
    }
    Literal offset = json.get("offset");
    if (offset != null) {
      statements.attribute("offset", offset.name(), offset.line());
    }
    Listing listing = entries.toListing();
    listing.names().declared();
    return new Terms(listing, "dimod JSON");
  }

  private Items list(String key, int size) {
    if (json.get(key) instanceof Items items && (size < 0 || items.size() == size)) {
      return items;
    }
    throw source.error(
        json.line(),
        "the model needs a list '" + key + "'" + (size < 0 ? "" : " of " + size + " entries"));
  }

  private Literal label(Items labels, Literal index) {
    long position = Numbers.whole(index.name());
    if (position < 0 || position >= labels.size()) {
      throw source.error(index.line(), quote(index.name()) + " is the index of no variable");
    }
    return labels.get((int) position);
  }
}
