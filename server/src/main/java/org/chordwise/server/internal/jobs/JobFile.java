package org.chordwise.server.internal.jobs;

import java.nio.file.Path;
import org.chordwise.server.internal.common.Words;

/** The files in a job's folder that its owner can read. Their names are stored. */
public enum JobFile {
    SOLUTION(".sol"),
    RESULT(".result"),
    LOG(".log"),
    PROGRESS(".progress.jsonl");

    /** What a download's name ends in. */
    public final String extension;

    JobFile(String extension) {
        this.extension = extension;
    }

    public Path in(Path folder) {
        return folder.resolve(Words.of(this));
    }
}
