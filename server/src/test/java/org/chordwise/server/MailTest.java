package org.chordwise.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.icegreen.greenmail.junit5.GreenMailExtension;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import org.chordwise.server.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class MailTest {
    @RegisterExtension
    static final GreenMailExtension MAIL = new GreenMailExtension(patient(new ServerSetup(0, "127.0.0.1", "smtp")));

    private static ServerSetup patient(ServerSetup setup) {
        setup.setServerStartupTimeout(60_000);
        return setup;
    }

    @Test
    void theOwnerAloneIsToldInPlainTextEvenOfAJobThatEndedBeforeARestart(@TempDir Path data)
            throws IOException, MessagingException {
        try (TestServer test = new TestServer(data)) {
            Client ann = test.addUser("ann");
            ann.send("PUT", "/api/account/email", "{'email': 'ann@example.org'}")
                    .expect(200);
            test.admin().awaitEnd(test.admin().submit("without an address", "solves"));
            ann.awaitEnd(ann.submit("first", "crashes"));
        }
        Settings.Mail mail = new Settings.Mail(
                URI.create("smtp://127.0.0.1:" + MAIL.getSmtp().getPort()), "solver@example.org");
        try (TestServer test = new TestServer(data, TestServer.ROOMY, mail)) {
            String job = test.logIn("ann").submit("<b>é\r\nBcc: eve@example.org", "solves");
            assertTrue(MAIL.waitForIncomingEmail(60_000, 2));
            MimeMessage[] received = MAIL.getReceivedMessages();
            assertEquals(2, received.length);
            assertEquals("Chordwise, failed: first", received[0].getSubject());
            assertTrue(received[0].getContent().toString().contains("cause: The solver crashed"));

            assertEquals("Chordwise, optimal: <b>é  Bcc: eve@example.org", received[1].getSubject());
            assertEquals("[ann@example.org]", Arrays.toString(received[1].getAllRecipients()));
            assertTrue(received[1].isMimeType("text/plain"));
            String text = received[1].getContent().toString();
            assertTrue(
                    text.contains("value: 12") && text.contains(test.server.address() + job.replace("/api", "#")),
                    text);
        }
    }
}
