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
import org.ratebook.office.platform.Secrets;
import org.ratebook.office.platform.database.Locks;
import org.ratebook.office.platform.database.SqlClient;
import org.springframework.stereotype.Component;

/** The file of keys to the bank numbers. It is in neither the database, nor its folder, nor its backups. */
@Component
public record BankKeys(SqlClient jdbc, Locks locks) {
    static final String VARIABLE = "RATEBOOK_BANK_KEY_FILE";

    Path file() {
        String named = System.getProperty("ratebook.bank-key-file", System.getenv(VARIABLE));
        return named == null || named.isBlank()
                ? Path.of(System.getProperty("user.home"), ".ratebook", "bank.key")
                : Path.of(named);
    }

    /** The keys as the file has them now; none if there is no file. */
    public BankNumberCipher vault() {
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

    /** Makes the first key. Once anything is sealed, a missing file is a loss to be put right, and no new key hides it. */
    public BankNumberCipher vaultForSealing() {
        if (!Files.exists(file())) {
            locks.hold("bank-key");
            if (!jdbc.one(Boolean.class, "select exists (select from debit_authorization)")) {
                create();
            }
        }
        return vault();
    }

    private void create() {
        try {
            Files.createDirectories(
                    Objects.requireNonNull(file().toAbsolutePath().getParent()));
            PrivateFiles.create(
                    file(), (Secrets.random(BankNumberCipher.KEY_BYTES) + "\n").getBytes(StandardCharsets.US_ASCII));
        } catch (FileAlreadyExistsException madeMeanwhile) {
            // Another office of the same user was first, and its key serves both.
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
