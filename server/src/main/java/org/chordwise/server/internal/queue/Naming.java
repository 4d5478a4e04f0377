package org.chordwise.server.internal.queue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.chordwise.server.internal.common.Json;
import org.chordwise.server.internal.store.Disk;
import org.chordwise.server.internal.uploads.Upload;
import org.eclipse.jetty.util.StringUtil;

/** Puts the user's names for files where a command has printed the stored ones. */
record Naming(List<Upload> uploads) {
    String inText(String text) {
        return renamed(text, UnaryOperator.identity());
    }

    String inJson(String json) {
        return renamed(json, name -> {
            String quoted = Json.write(name);
            return quoted.substring(1, quoted.length() - 1);
        });
    }

    /** A picture's title has the last part of the path. One that cannot be rewritten is dropped, and the plan stands without it. */
    void retitle(Path picture) {
        Upload upload = uploads.get(0);
        try {
            String name = StringUtil.sanitizeXmlString(upload.name());
            Files.writeString(picture, Files.readString(picture).replace(">" + upload.storedName(), ">" + name));
        } catch (IOException e) {
            Disk.remove(picture);
        }
    }

    private String renamed(String text, UnaryOperator<String> escape) {
        String renamed = text;
        for (Upload upload : uploads) {
            renamed = renamed.replace(upload.argument(), escape.apply(upload.name()));
        }
        return renamed;
    }
}
