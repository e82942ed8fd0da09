package maxccut.io.internal.model;

import static maxccut.io.internal.text.Wording.quote;

import java.util.List;
import maxccut.io.Problem;
import maxccut.io.internal.edges.Listing;
import maxccut.io.internal.text.Literal;
import maxccut.io.internal.text.Literal.Atom;
import maxccut.io.internal.text.Literal.Dict;
import maxccut.io.internal.text.Literal.Items;
import maxccut.io.internal.text.Numbers;
import maxccut.io.internal.text.Source;

/**
 * Reads the two schemas for models in JSON: bqpjson, whose objective is scale · (offset + terms),
 * and what dimod's {@code to_serializable} gives. The first schema of dimod is bqpjson with other
 * keys.
 */
final class JsonModels {
  private final Dict json;
  private final Source source;
  private final Statements statements;
  private final LabeledEntries entries;

  JsonModels(Dict json, Source source, Statements statements) {
    this.json = json;
    this.source = source;
    this.statements = statements;
    this.entries = new LabeledEntries(source, true);
  }

  static boolean fits(Dict json) {
    return hasTerms(json)
        || json.get("linear_biases", "quadratic_biases", "variable_labels") != null;
  }

  private static boolean hasTerms(Dict json) {
    return json.get("variable_domain", "variable_type") != null
        && json.get("linear_terms", "quadratic_terms") != null;
  }

  Terms read() {
    if (!hasTerms(json)
        && json.get("type") instanceof Atom type
        && !Literal.isModelClass(type.name())) {
      throw source.error(
          type.line(), "this is dimod's " + quote(type.name()) + ", and no binary quadratic model");
    }
    if (json.text("use_bytes").equalsIgnoreCase("true")) {
      throw source.error("this model's numbers are packed as bytes; save it with use_bytes=False");
    }
    Literal domain = field(json, "variable_domain", "variable_type");
    Problem problem = Statements.problemCalled(domain.name());
    if (problem == null) {
      throw source.error(
          domain.line(), "the type of the variables must be SPIN or BINARY, or spin or boolean");
    }
    statements.format(problem, Statements.Counting.ONCE);
    state("offset");
    return hasTerms(json) ? readTerms() : readBiases();
  }

  private Terms readTerms() {
    statements.scaleMultiplies();
    state("scale");
    boolean declared = json.get("variable_ids") != null;
    if (declared) {
      list("variable_ids", -1).forEach(entries::declare);
    }
    for (Literal term : list("linear_terms", -1)) {
      Literal variable = variable(term, "id", "label");
      entries.add(variable, variable, field(term, "coeff", "bias"));
    }
    for (Literal term : list("quadratic_terms", -1)) {
      Literal tail = variable(term, "id_tail", "label_tail");
      Literal head = variable(term, "id_head", "label_head");
      if (entries.identity(tail).equals(entries.identity(head))) {
        throw source.error(
            term.line(), "a quadratic term has the variable " + quote(tail.name()) + " twice");
      }
      entries.add(tail, head, field(term, "coeff", "bias"));
    }
    return new Terms(entries.toListing(), declared ? "bqpjson" : "dimod JSON");
  }

  private Terms readBiases() {
    List<Literal> labels = list("variable_labels", -1);
    List<Literal> linear = list("linear_biases", labels.size());
    for (int i = 0; i < labels.size(); i++) {
      if (!entries.declare(labels.get(i))) {
        throw source.error(labels.get(i).line(), "two variables have one label");
      }
      entries.add(labels.get(i), labels.get(i), linear.get(i));
    }
    List<Literal> biases = list("quadratic_biases", -1);
    List<Literal> heads = list("quadratic_head", biases.size());
    List<Literal> tails = list("quadratic_tail", biases.size());
    for (int i = 0; i < biases.size(); i++) {
      entries.add(label(labels, heads.get(i)), label(labels, tails.get(i)), biases.get(i));
    }
    Listing listing = entries.toListing();
    listing.names().declared();
    return new Terms(listing, "dimod JSON");
  }

  private void state(String key) {
    Literal value = json.get(key);
    if (value != null) {
      statements.attribute(key, value.name(), value.line());
    }
  }

  private Literal variable(Literal term, String... keys) {
    Literal variable = field(term, keys);
    if (!entries.has(variable) && json.get("variable_ids") != null) {
      throw source.error(
          variable.line(), quote(variable.name()) + " is not among the variable_ids");
    }
    return variable;
  }

  private Literal label(List<Literal> labels, Literal index) {
    long position = Numbers.whole(index.name());
    if (position < 0 || position >= labels.size()) {
      throw source.error(index.line(), quote(index.name()) + " is the index of no variable");
    }
    return labels.get((int) position);
  }

  /** Takes the list's size, or -1 for any. */
  private List<Literal> list(String key, int size) {
    if (json.get(key) instanceof Items list && (size < 0 || list.size() == size)) {
      return list.items();
    }
    throw source.error(
        json.line(),
        "the model needs a list '" + key + "'" + (size < 0 ? "" : " of " + size + " entries"));
  }

  private Literal field(Literal owner, String... keys) {
    Literal value = owner instanceof Dict dict ? dict.get(keys) : null;
    if (value == null) {
      throw source.error(owner.line(), "the key " + quote(keys[0]) + " is missing here");
    }
    return value;
  }
}
