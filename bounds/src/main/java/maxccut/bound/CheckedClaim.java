package maxccut.bound;

/**
 * The outcome of checking a certificate from a stream. The bounds mean nothing unless it is proved.
 *
 * @param colorCount the c that the certificate is about
 * @param upperBound the bound that it claims
 * @param provedBound the least bound that its data prove, which may be lower
 */
public record CheckedClaim(Verdict verdict, int colorCount, long upperBound, long provedBound) {}
