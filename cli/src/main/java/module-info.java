/** The chordwise command. Its launcher runs it from the class path. */
@SuppressWarnings("requires-automatic") // the server is never on the module path at run time
module org.chordwise.cli {
    requires java.management;
    requires static jdk.management;
    requires static org.chordwise.server;
    requires org.chordwise.conic;
    requires org.chordwise.distributed;
    requires org.chordwise.testproblems;
}
