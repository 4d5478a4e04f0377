package org.chordwise.relaxations.internal.read;

import java.util.List;
import org.chordwise.relaxations.GraphFile;
import org.chordwise.relaxations.internal.graph.SimpleGraph;

/** A graph, the format that it was read in, and what was done on the way. */
public record Reading(SimpleGraph graph, GraphFile.Format format, List<String> notes) {}
