package org.chordwise.server.internal.web;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chordwise.server.internal.common.Secrets;
import org.chordwise.server.settings.Settings;
import org.eclipse.jetty.util.ssl.SslContextFactory;

/** Reads a certificate chain and its key, as a certificate authority or OpenSSL writes them. */
final class Pem {
    private static final Pattern KEY = Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]+)-----END");

    private Pem() {}

    static SslContextFactory.Server read(Settings.Tls files) throws IOException {
        for (Path file : List.of(files.certificate(), files.key())) {
            if (!Files.isReadable(file) || Files.isDirectory(file)) {
                throw new IOException(file + ": no such file, or it cannot be read");
            }
        }
        Matcher key = KEY.matcher(Files.readString(files.key(), StandardCharsets.ISO_8859_1));
        if (!key.find()) {
            throw new IOException(files.key()
                    + ": this is no unencrypted PKCS #8 key. \"openssl pkcs8 -topk8 -nocrypt\" converts one");
        }
        try (InputStream in = Files.newInputStream(files.certificate())) {
            Certificate[] chain = CertificateFactory.getInstance("X.509")
                    .generateCertificates(in)
                    .toArray(Certificate[]::new);
            if (chain.length == 0) {
                throw new IOException(files.certificate() + ": this holds no certificate");
            }
            PrivateKey secret = KeyFactory.getInstance(chain[0].getPublicKey().getAlgorithm())
                    .generatePrivate(
                            new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(key.group(1))));
            String password = Secrets.id(); // a key store wants one, though this one never leaves the memory
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setKeyEntry("server", secret, password.toCharArray(), chain);
            SslContextFactory.Server factory = new SslContextFactory.Server();
            factory.setKeyStore(store);
            factory.setKeyStorePassword(password);
            return factory;
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new IOException(
                    files.certificate() + " and " + files.key() + " are not a certificate and its key: "
                            + e.getMessage(),
                    e);
        }
    }
}
