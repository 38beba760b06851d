package org.ratebook.office.autopay.rules;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import javax.crypto.spec.SecretKeySpec;
import org.ratebook.engine.Refusal;
import org.ratebook.office.autopay.files.PrivateFiles;
import org.ratebook.office.autopay.sql.AuthorizationStore;
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.platform.database.Locks;
import org.springframework.stereotype.Component;

/** The file of keys that encrypt bank numbers. It is kept outside the database, its folder and its backups. */
@Component
public record BankKeys(AuthorizationStore authorizations, Locks locks) {
    static final String VARIABLE = "RATEBOOK_BANK_KEY_FILE";

    Path file() {
        String named = System.getProperty("ratebook.bank-key-file", System.getenv(VARIABLE));
        return named == null || named.isBlank()
                ? Path.of(System.getProperty("user.home"), ".ratebook", "bank.key")
                : Path.of(named);
    }

    /** A cipher with the file's current keys, or with no keys if there is no file. */
    public BankNumberCipher cipher() {
        try {
            return new BankNumberCipher(
                    Files.readAllLines(file(), StandardCharsets.ISO_8859_1).stream()
                            .filter(line -> !line.isBlank())
                            .map(this::key)
                            .toList(),
                    file());
        } catch (NoSuchFileException none) {
            return new BankNumberCipher(List.of(), file());
        } catch (IOException failure) {
            throw unusable(failure);
        }
    }

    /** Creates the key file if nothing is encrypted yet. After that, a new key would only hide the loss of the old. */
    public BankNumberCipher cipherForSealing() {
        if (!Files.exists(file())) {
            locks.hold("bank-key");
            if (!authorizations.anyExists()) {
                create();
            }
        }
        return cipher();
    }

    private void create() {
        try {
            Files.createDirectories(
                    Objects.requireNonNull(file().toAbsolutePath().getParent()));
            PrivateFiles.create(
                    file(), (Secrets.random(BankNumberCipher.KEY_BYTES) + "\n").getBytes(StandardCharsets.US_ASCII));
        } catch (FileAlreadyExistsException madeMeanwhile) {
            // Another office run by the same user created the file first, and both use its key.
        } catch (IOException failure) {
            throw unusable(failure);
        }
    }

    private SecretKeySpec key(String line) {
        String text = line.strip().replace('+', '-').replace('/', '_');
        if (!text.matches("[\\w-]{43}=?")) {
            throw new Refusal(file() + " has a line that is not a key.", "Each line is 32 random bytes in Base64.");
        }
        return new SecretKeySpec(Base64.getUrlDecoder().decode(text), "AES");
    }

    private Refusal unusable(IOException failure) {
        return new Refusal(
                "The key file " + file() + " cannot be used (" + failure.getMessage() + ").",
                "Check its permissions, or name another in " + VARIABLE + ".");
    }
}
