/** Off-heap matrices, threads, and dense and supernodal kernels, for Chordwise's own modules. */
@SuppressWarnings("module") // the modules that it exports to are compiled later
module org.chordwise.linalg {
    requires transitive org.chordwise.chordal;
    requires java.management;
    requires jdk.management;
    requires jdk.unsupported;
    requires org.bytedeco.openblas;

    exports org.chordwise.linalg.arrays to
            org.chordwise.core,
            org.chordwise.firstorder,
            org.chordwise.extended,
            org.chordwise.conic,
            org.chordwise.relaxations,
            org.chordwise.exact,
            org.chordwise.distributed,
            org.chordwise.cli,
            org.chordwise.modelling;
    exports org.chordwise.linalg.blas to
            org.chordwise.core,
            org.chordwise.cholmod,
            org.chordwise.firstorder,
            org.chordwise.extended,
            org.chordwise.exact,
            org.chordwise.distributed,
            org.chordwise.cli;
    exports org.chordwise.linalg.cost to
            org.chordwise.core,
            org.chordwise.firstorder,
            org.chordwise.extended,
            org.chordwise.relaxations,
            org.chordwise.distributed;
    exports org.chordwise.linalg.dense to
            org.chordwise.core,
            org.chordwise.firstorder,
            org.chordwise.distributed,
            org.chordwise.modelling;
    exports org.chordwise.linalg.memory to
            org.chordwise.core,
            org.chordwise.relaxations,
            org.chordwise.exact,
            org.chordwise.distributed,
            org.chordwise.cli;
    exports org.chordwise.linalg.parallel to
            org.chordwise.core,
            org.chordwise.firstorder,
            org.chordwise.extended,
            org.chordwise.relaxations,
            org.chordwise.exact,
            org.chordwise.distributed;
    exports org.chordwise.linalg.supernodal to
            org.chordwise.core,
            org.chordwise.firstorder,
            org.chordwise.extended,
            org.chordwise.distributed;
    exports org.chordwise.linalg.symmetric to
            org.chordwise.core,
            org.chordwise.firstorder,
            org.chordwise.extended,
            org.chordwise.conic,
            org.chordwise.relaxations,
            org.chordwise.distributed,
            org.chordwise.modelling;
}
