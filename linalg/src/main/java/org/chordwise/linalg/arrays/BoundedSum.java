package org.chordwise.linalg.arrays;

/**
 * A sum of products, with bounds on its exact value. The errors of the additions are exact (Knuth), and are added back. The bounds also
 * hold if the first term, and one factor of each product, were rounded when they were read.
 */
public final class BoundedSum {
    private double sum;
    private double lost;
    private double magnitude;
    private int terms;

    public BoundedSum(double first) {
        sum = first;
        magnitude = Math.abs(first);
    }

    public static BoundedSum dot(double[] a, double[] b, double constant) {
        BoundedSum sum = new BoundedSum(constant);
        for (int k = 0; k < a.length; k++) {
            sum.addProduct(a[k], b[k]);
        }
        return sum;
    }

    public void addProduct(double a, double b) {
        double product = a * b;
        double next = sum + product;
        double taken = next - sum;
        lost += (sum - (next - taken)) + (product - taken);
        sum = next;
        magnitude += a == 0 || b == 0 ? 0 : Math.abs(product) + Double.MIN_NORMAL / Rounding.UNIT;
        terms++;
    }

    private double error() {
        return (Rounding.gamma(3) + Rounding.gamma(terms) * Rounding.gamma(terms + 2.0)) * magnitude;
    }

    public double upper() {
        return magnitude == 0 ? 0 : Math.nextUp(sum + Math.nextUp(lost + error()));
    }

    public double lower() {
        return magnitude == 0 ? 0 : Math.nextDown(sum + Math.nextDown(lost - error()));
    }
}
