package org.chordwise.internal.ipm;

/** How boldly a run goes: how far out it starts, how much it centres, and how near the boundary it steps. */
public record Strategy(double startScale, double leastCentring, double longestFraction) {
    static final double SHORTEST_FRACTION = 0.8;

    public static double knob(String name, double value) {
        String s = System.getProperty(name);
        return s == null ? value : Double.parseDouble(s);
    }

    public static final Strategy USUAL = new Strategy(knob("start", 1), knob("sig", 0.0), knob("frac", 0.98));

    /** σ, from the share of the gap that the predictor would leave, and its shorter step. */
    double centring(double gapRatio, double predictedStep) {
        double exponent = Math.max(knob("emin", 1), knob("emax", 3) * predictedStep * predictedStep);
        return Math.max(leastCentring, Math.pow(Math.min(1, Math.max(0, gapRatio)), exponent));
    }

    /** The share of the way to the boundary. A short step shows a poorly centred iterate, which stays further in. */
    double fraction(double longestStep, double predictedStep) {
        double low = Math.min(longestFraction, knob("low", 0.9));
        return low + (longestFraction - low) * Math.min(1, knob("usepred", 1) > 0 ? predictedStep : longestStep);
    }
}
