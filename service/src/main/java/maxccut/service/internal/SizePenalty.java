package maxccut.service.internal;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Optional;
import maxccut.io.InputException;
import maxccut.search.Deadline;

/**
 * The penalty of a {@link SizeGadget}, and its place in a certificate. It only tells which graph
 * that speaks of. Any penalty is sound, so a checker ignores it.
 */
public final class SizePenalty {
  public static final String KEY = "sizePenalty";

  /**
   * The first penalty is so many times the mean absolute weight of a pair. A larger one blurs the
   * relaxations.
   */
  private static final double FIRST = 2;

  private static final double GROWTH = 3;

  /** A relaxation needs about this long for each pair, to say anything. */
  private static final double SECONDS_PER_PAIR = 2e-6;

  private static final int LARGEST_EXPONENT = 2000;

  private SizePenalty() {}

  /**
   * Returns the formulation with the next larger penalty, unless that is too large for the memory
   * or the time.
   */
  public static Optional<Formulation> raised(Formulation form, Deadline deadline) {
    double penalty =
        Math.max(FIRST * meanPairWeight(form.goal()), GROWTH * form.penalty().doubleValue());
    if (penalty == 0
        || SECONDS_PER_PAIR * Math.pow(form.graph().vertexCount(), 2) / 2
            > deadline.remainingSeconds()) {
      return Optional.empty();
    }
    try {
      return Optional.of(form.enforced(Goal.plain(new BigDecimal(penalty, new MathContext(1)))));
    } catch (IllegalArgumentException tooLarge) {
      return Optional.empty();
    }
  }

  private static double meanPairWeight(Goal goal) {
    return BigDecimal.valueOf(goal.graph().totalAbsWeight(), goal.decimals()).doubleValue()
        * 2
        / Math.pow(Math.max(1, goal.graph().vertexCount()), 2);
  }

  /** Returns the penalty that a certificate names, or 0. */
  public static BigDecimal in(Path certificate) {
    BigDecimal penalty = CertificateFile.headingNumber(certificate, KEY).orElse(BigDecimal.ZERO);
    if (penalty.signum() < 0 || Math.abs((long) penalty.scale()) > LARGEST_EXPONENT) {
      throw new InputException(
          certificate + ": not a certificate: \"" + KEY + "\" is out of range");
    }
    return penalty;
  }

  /** Returns a writer that makes the penalty the first key of the certificate that it gets. */
  public static Writer stating(BigDecimal penalty, Writer out) {
    return penalty.signum() == 0
        ? out
        : new Writer() {
          private boolean begun;

          @Override
          public void write(char[] chars, int offset, int length) throws IOException {
            int brace = begun || length == 0 ? 0 : 1;
            out.write(brace == 0 ? "" : "{\"" + KEY + "\":" + penalty.toPlainString() + ",");
            out.write(chars, offset + brace, length - brace);
            begun |= length > 0;
          }

          @Override
          public void flush() throws IOException {
            out.flush();
          }

          @Override
          public void close() throws IOException {
            flush();
          }
        };
  }
}
