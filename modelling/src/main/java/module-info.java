/** Models written with matrix expressions, inequalities, norms and sums of squares. */
module org.chordwise.modelling {
    requires transitive org.chordwise.core;
    requires org.chordwise.firstorder;

    exports org.chordwise.modelling;
}
