package org.chordwise.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.chordwise.server.internal.store.Disk;
import org.chordwise.server.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @TempDir
    Path data;

    private static byte[] gzipped(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** A MAT file with one compressed element of so many zeros. */
    private static byte[] mat(int zeros) throws IOException {
        ByteArrayOutputStream element = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(element)) {
            out.write(new byte[zeros]);
        }
        return ByteBuffer.allocate(136 + element.size())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(("MATLAB 5.0 MAT-file" + " ".repeat(107) + "IM").getBytes(StandardCharsets.UTF_8))
                .putInt(15)
                .putInt(element.size())
                .put(element.toByteArray())
                .array();
    }

    /** Sends the head of an upload and none of its body, and returns the status line. */
    private static String announce(Client client, long length) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), client.server().getPort())) {
            StringBuilder head = new StringBuilder(
                    "POST /api/files?name=p HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + length + "\r\n");
            client.headers().forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
            socket.getOutputStream().write((head + "\r\n").getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8);
        }
    }

    @Test
    void anUploadOverALimitIsRefusedAndLeavesNothing() throws IOException {
        try (TestServer test = new TestServer(data, new Settings.Limits(1000, 100_000, 1_000_000, 1000, 60), null)) {
            Client ann = test.admin();
            assertEquals("HTTP/1.1 413", announce(ann, 1001));
            ann.send(
                            "POST",
                            "/api/files?name=p",
                            BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[1001])))
                    .expect(413, "larger than the limit");
            byte[] bomb = gzipped(new byte[100_001]);
            byte[] half = gzipped(new byte[60_000]);
            byte[] twoMembers =
                    ByteBuffer.allocate(2 * half.length).put(half).put(half).array();
            for (byte[] packed : List.of(bomb, gzipped(bomb), twoMembers, mat(100_000), gzipped(mat(100_000)))) {
                ann.upload("p", packed).expect(413, "Unpacked");
            }
            assertEquals(List.of(), Disk.list(data.resolve("uploads")));

            assertEquals(
                    "100000",
                    ann.upload("p", gzipped(new byte[100_000])).expect(201).text("unpackedBytes"));
            assertEquals("5136", ann.upload("p", mat(5000)).expect(201).text("unpackedBytes"));
            ann.upload("cut short", Arrays.copyOf(half, 40)).expect(201);
            ann.upload("p", new byte[1000]).expect(201);
        }
    }

    @Test
    void storageIsLimitedForUploadsAndForResults() throws IOException {
        try (TestServer test =
                new TestServer(data, new Settings.Limits(2_000_000, 2_000_000, 2_000_000, 1_000_000, 60), null)) {
            Client ann = test.addUser("ann");
            String large = ann.upload("p", new byte[1_500_000]).expect(201).text("id");
            assertEquals("HTTP/1.1 413", announce(ann, 600_000));
            test.admin().upload("p", new byte[600_000]).expect(201);
            ann.delete("/api/files/" + large).expect(204);
            ann.upload("p", new byte[600_000]).expect(201);

            JsonNode job = ann.awaitEnd(ann.submit("p", "writes-much"));
            assertTrue(job.get("error").get("message").asText().contains("storage limit of 2.0 MB"), job.toString());
            assertTrue(ann.get("/api/account").json().get("storageUsed").asLong() < 700_000);
        }
    }

    @Test
    void oneUsersRateDoesNotLimitAnother() throws IOException {
        try (TestServer test = new TestServer(data, new Settings.Limits(1000, 1000, 1_000_000, 5, 60), null)) {
            Client ann = test.addUser("ann");
            Client.Answer refused = Stream.generate(() -> ann.get("/api/jobs"))
                    .limit(20)
                    .filter(answer -> answer.status() != 200)
                    .findFirst()
                    .orElseThrow();
            refused.expect(429, "5 requests a minute");
            assertTrue(Integer.parseInt(refused.header("Retry-After")) > 0);
            test.admin().get("/api/jobs").expect(200);
        }
    }
}
