/** The model, the file formats and the interior-point method. Other modules add algorithms as services. */
@SuppressWarnings("module") // the modules that it exports to are compiled later
module org.chordwise.core {
    requires transitive org.chordwise.linalg;

    exports org.chordwise;
    exports org.chordwise.spi.algorithm to
            org.chordwise.firstorder,
            org.chordwise.extended,
            org.chordwise.modelling;
    exports org.chordwise.spi.formats to
            org.chordwise.conic;
    exports org.chordwise.spi.framed to
            org.chordwise.modelling;
    exports org.chordwise.spi.model to
            org.chordwise.firstorder,
            org.chordwise.extended,
            org.chordwise.conic,
            org.chordwise.relaxations,
            org.chordwise.exact,
            org.chordwise.distributed,
            org.chordwise.modelling;
    exports org.chordwise.spi.newton to
            org.chordwise.cholmod,
            org.chordwise.firstorder,
            org.chordwise.distributed;
    exports org.chordwise.spi.text to
            org.chordwise.conic,
            org.chordwise.relaxations,
            org.chordwise.exact,
            org.chordwise.cli;

    uses org.chordwise.spi.algorithm.Algorithm;
    uses org.chordwise.spi.newton.SharedPlan.Factory;
    uses org.chordwise.spi.newton.SparseFactorProvider;

    provides org.chordwise.spi.newton.SharedPlan.Factory with
            org.chordwise.internal.cluster.MemberPlans;
}
