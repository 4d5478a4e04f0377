package org.chordwise.spi.text;

import java.math.BigDecimal;

/** Decimal numbers as C and Fortran write them. */
public final class Decimals {
    /** Up to here both the digits and the power of ten are exact doubles, so one operation rounds correctly. */
    private static final long EXACT_DIGITS = 1L << 53;

    /** So many digits are held as a whole number, and any further ones as a fraction. */
    private static final long HELD_DIGITS = 100_000_000_000_000_000L;

    /** Two doubles and that fraction give a number to within far less than this share of its last bit. */
    private static final double DOUBT = 1e-9;

    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Decimals() {}

    public static double parse(String text) {
        return parse(text.toCharArray(), text.length());
    }

    /** The value of a whole token, or NaN if it is not a number. The exponent may be marked by E or D. */
    public static double parse(char[] token, int length) {
        int at = length > 0 && (token[0] == '-' || token[0] == '+') ? 1 : 0;
        long digits = 0;
        int count = 0;
        int exponent = 0;
        boolean fraction = false;
        double tail = 0;
        double tailUnit = 1;
        for (; at < length; at++) {
            int digit = token[at] - '0';
            if (digit >= 0 && digit <= 9) {
                count++;
                if (digits < HELD_DIGITS) {
                    digits = 10 * digits + digit;
                    exponent -= fraction ? 1 : 0;
                } else {
                    tailUnit /= 10;
                    tail += digit * tailUnit;
                    exponent += fraction ? 0 : 1;
                }
            } else if (token[at] == '.' && !fraction) {
                fraction = true;
            } else {
                break;
            }
        }
        double power = at == length ? exponent : exponent + exponent(token, at, length);
        if (count == 0 || Double.isNaN(power)) {
            return Double.NaN;
        }
        double magnitude = Math.abs(power) >= 2 * POWERS.length - 1 ? Double.NaN : scaled(digits, tail, (int) power);
        if (Double.isNaN(magnitude)) {
            return Double.parseDouble(
                    new String(token, 0, length).replace('D', 'E').replace('d', 'E'));
        }
        return token[0] == '-' ? -magnitude : magnitude;
    }

    /** The double nearest to (digits + tail) · 10^power, or NaN if that is too near a tie to tell without the slow general method. */
    private static double scaled(long digits, double tail, int power) {
        int size = Math.abs(power);
        double high = (double) digits;
        if (digits < EXACT_DIGITS && size < POWERS.length) {
            return power < 0 ? high / POWERS[size] : high * POWERS[size];
        }
        double low = (double) (digits - (long) high) + tail;
        // The power is the exact sum of two doubles.
        double ten = POWERS[size / 2] * POWERS[size - size / 2];
        double tenLow = Math.fma(POWERS[size / 2], POWERS[size - size / 2], -ten);
        double first = power < 0 ? high / ten : high * ten;
        double rest = power < 0
                ? (Math.fma(-first, ten, high) + low - first * tenLow) / ten
                : Math.fma(high, ten, -first) + low * ten + high * tenLow;
        double doubt = DOUBT * Math.ulp(first);
        return first + (rest - doubt) == first + (rest + doubt) ? first + rest : Double.NaN;
    }

    private static double exponent(char[] token, int marker, int length) {
        int at =
                marker + 1 < length && (token[marker + 1] == '-' || token[marker + 1] == '+') ? marker + 2 : marker + 1;
        if ("eEdD".indexOf(token[marker]) < 0 || at == length) {
            return Double.NaN;
        }
        double value = 0;
        for (; at < length; at++) {
            value = token[at] >= '0' && token[at] <= '9' ? 10 * value + (token[at] - '0') : Double.NaN;
        }
        return token[marker + 1] == '-' ? -value : value;
    }

    /** Text that reads back as the same double. */
    public static String format(double value) {
        return value == (int) value
                ? Integer.toString((int) value)
                : Double.toString(value).replace('E', 'e');
    }

    /** Text with every digit. */
    public static String format(BigDecimal value) {
        return value.stripTrailingZeros().toString().replace('E', 'e');
    }

    /** The exact value of a token that {@link #parse} has read as a finite number other than 0. */
    public static BigDecimal parseInFull(char[] token, int length) {
        return new BigDecimal(new String(token, 0, length).replace('D', 'E').replace('d', 'E'));
    }
}
