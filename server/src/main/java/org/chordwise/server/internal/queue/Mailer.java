package org.chordwise.server.internal.queue;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.chordwise.server.internal.accounts.Accounts;
import org.chordwise.server.internal.common.Json;
import org.chordwise.server.internal.common.Words;
import org.chordwise.server.internal.jobs.Job;
import org.chordwise.server.internal.jobs.Jobs;
import org.chordwise.server.internal.jobs.State;
import org.chordwise.server.internal.uploads.Fault;
import org.chordwise.server.settings.Settings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells owners that their jobs have ended. A mail that is due stays so in the database until a mail server takes it. */
public final class Mailer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Mailer.class);
    private static final long RETRY_SECONDS = 60;
    private static final String TIMEOUT_MILLISECONDS = "20000";

    /** Older news is not sent, as when mail is first configured. */
    private static final Duration STALE = Duration.ofDays(1);

    private final Settings.Mail settings;
    private final InternetAddress sender;
    private final Jobs jobs;
    private final Accounts accounts;
    private final Session session;
    private final Semaphore news = new Semaphore(1);
    private volatile boolean closed;

    public Mailer(Settings.Mail settings, Jobs jobs, Accounts accounts) throws IOException {
        this.settings = settings;
        this.jobs = jobs;
        this.accounts = accounts;
        try {
            sender = new InternetAddress(settings.from(), true);
        } catch (AddressException e) {
            throw new IOException("'" + settings.from() + "' is no mail address: " + e.getMessage(), e);
        }
        session = Session.getInstance(properties());
    }

    /** A password never travels in the clear. Without one, a relay on the local network needs no certificate. */
    private Properties properties() {
        URI server = settings.server();
        boolean tlsAtOnce = server.getScheme().equals("smtps");
        String startTls = String.valueOf(!tlsAtOnce && server.getUserInfo() != null);
        Properties properties = new Properties();
        Map.of(
                        "host",
                        server.getHost(),
                        "port",
                        String.valueOf(server.getPort() >= 0 ? server.getPort() : tlsAtOnce ? 465 : 25),
                        "ssl.enable",
                        String.valueOf(tlsAtOnce),
                        "ssl.checkserveridentity",
                        "true",
                        "starttls.enable",
                        startTls,
                        "starttls.required",
                        startTls,
                        "connectiontimeout",
                        TIMEOUT_MILLISECONDS,
                        "timeout",
                        TIMEOUT_MILLISECONDS,
                        "localhost",
                        sender.getAddress().replaceFirst(".*@", ""))
                .forEach((name, value) -> properties.setProperty("mail.smtp." + name, value));
        properties.setProperty("mail.from", sender.getAddress());
        return properties;
    }

    /** Takes the address of the page, for the links. */
    public void start(URI page) {
        Thread thread = new Thread(() -> serve(page), "chordwise-mail");
        thread.setDaemon(true);
        thread.start();
    }

    public void wake() {
        news.release();
    }

    private void serve(URI page) {
        try {
            while (!closed) {
                try {
                    sendWhatIsDue(page);
                    var unused = news.tryAcquire(RETRY_SECONDS, TimeUnit.SECONDS);
                    news.drainPermits();
                } catch (MessagingException | RuntimeException e) {
                    if (!closed) {
                        LOG.warn("Mail could not be sent, and is tried again in a minute: {}", e.toString());
                    }
                    TimeUnit.SECONDS.sleep(RETRY_SECONDS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void sendWhatIsDue(URI page) throws MessagingException {
        for (Job job : jobs.withMailDue(System.currentTimeMillis() - STALE.toMillis())) {
            String address = accounts.withId(job.userId()).email();
            if (address != null) {
                String user = settings.server().getUserInfo();
                try {
                    Transport.send(
                            message(job, address, page),
                            user,
                            user == null ? null : System.getenv(Settings.Mail.PASSWORD_VARIABLE));
                } catch (SendFailedException e) {
                    if (e.getInvalidAddresses() == null || e.getInvalidAddresses().length == 0) {
                        throw e;
                    }
                    LOG.warn("The mail server refuses the address {}", address);
                }
            }
            jobs.mailed(job);
            wake(); // there may be more than one query gives
        }
    }

    /** Plain text, so that a file's name cannot become markup. */
    private MimeMessage message(Job job, String address, URI page) throws MessagingException {
        JsonNode report = Json.tree(job.report());
        String outcome = job.state() == State.FINISHED ? report.path("status").asText() : Words.of(job.state());
        StringBuilder text = new StringBuilder("Your job has ended.\n\nfile: " + job.name() + "\ntask: "
                + Words.of(job.chosen().command()) + "\noutcome: " + outcome + "\n");
        for (String key : List.of("value", "primalObjective", "bound", "seconds")) {
            if (report.hasNonNull(key)) {
                text.append(key.equals("primalObjective") ? "primal objective" : key)
                        .append(": ")
                        .append(report.get(key).asText())
                        .append('\n');
            }
        }
        if (job.error() != null) {
            text.append("cause: ")
                    .append(Json.read(job.error(), Fault.class).message())
                    .append('\n');
        }
        MimeMessage message = new MimeMessage(session);
        message.setFrom(sender);
        message.setRecipient(Message.RecipientType.TO, new InternetAddress(address, true));
        message.setSubject("Chordwise, " + outcome + ": " + job.name().replace("=?", "= ?"), "UTF-8");
        message.setHeader("Auto-Submitted", "auto-generated");
        message.setText(text + "\n" + page + "#/jobs/" + job.id() + "\n", "UTF-8");
        return message;
    }

    @Override
    public void close() {
        closed = true;
        wake();
    }
}
