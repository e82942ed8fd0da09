package maxccut.io.internal.model;

import static maxccut.io.internal.text.Wording.quote;

import java.util.List;
import maxccut.io.Problem;
import maxccut.io.internal.text.Literal;
import maxccut.io.internal.text.Literal.Dict;
import maxccut.io.internal.text.Literal.Items;
import maxccut.io.internal.text.Source;

/**
 * Reads bqpjson, whose objective is scale · (offset + terms). The first schema of dimod's JSON is
 * the same with other keys.
 */
final class BqpjsonReader {
  private final Source source;
  private final LabeledEntries entries;
  private boolean declared;

  private BqpjsonReader(Source source) {
    this.source = source;
    this.entries = new LabeledEntries(source, true);
  }

  static boolean fits(Dict json) {
    return json.get("variable_domain", "variable_type") != null
        && json.get("linear_terms", "quadratic_terms") != null;
  }

  static Terms read(Dict json, Source source, Statements statements) {
    return new BqpjsonReader(source).read(json, statements);
  }

  private Terms read(Dict json, Statements statements) {
    Literal domain = field(json, "variable_domain", "variable_type");
    Problem problem = Statements.problemCalled(domain.name());
    if (problem == null) {
      throw source.error(domain.line(), "the variables' domain must be spin or boolean");
    }
    statements.format(problem, Statements.Counting.ONCE);
    statements.scaleMultiplies();
    for (String key : List.of("offset", "scale")) {
      Literal value = json.get(key);
      if (value != null) {
        statements.attribute(key, value.name(), value.line());
      }
    }
    declared = json.get("variable_ids") != null;
    if (declared) {
      list(json, "variable_ids").forEach(entries::declare);
    }
    for (Literal term : list(json, "linear_terms")) {
      Literal variable = variable(term, "id", "label");
      entries.add(variable, variable, field(term, "coeff", "bias"));
    }
    for (Literal term : list(json, "quadratic_terms")) {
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

  private Literal variable(Literal term, String... keys) {
    Literal variable = field(term, keys);
    if (declared && !entries.has(variable)) {
      throw source.error(
          variable.line(), quote(variable.name()) + " is not among the variable_ids");
    }
    return variable;
  }

  private List<Literal> list(Dict json, String key) {
    if (field(json, key) instanceof Items items) {
      return items.items();
    }
    throw source.error(json.line(), quote(key) + " must be a list");
  }

  private Literal field(Literal owner, String... keys) {
    Literal value = owner instanceof Dict dict ? dict.get(keys) : null;
    if (value == null) {
      throw source.error(owner.line(), "the key " + quote(keys[0]) + " is missing here");
    }
    return value;
  }
}
