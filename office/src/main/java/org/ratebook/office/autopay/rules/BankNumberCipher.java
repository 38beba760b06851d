package org.ratebook.office.autopay.rules;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.ratebook.engine.Refusal;
import org.ratebook.formats.nacha.BankAccount;
import org.ratebook.office.platform.Secrets;

/**
 * Encrypts with AES-256-GCM. Sealed data begins with its key's fingerprint and decrypts only for the subject that it
 * was sealed for, so numbers copied to another account's row are useless there.
 *
 * @param keys the first encrypts and any may decrypt, so a key is rotated by putting the new one first
 */
public record BankNumberCipher(List<SecretKeySpec> keys, Path file) {
    static final int KEY_BYTES = 32;

    private static final int FINGERPRINT_BYTES = 8;
    private static final int NONCE_BYTES = 12;
    private static final int HEAD = FINGERPRINT_BYTES + NONCE_BYTES;
    private static final int TAG_BITS = 128;
    private static final SecureRandom RANDOM = new SecureRandom();

    public byte[] seal(BankAccount numbers, long accountId) {
        String text = String.join(
                " ",
                numbers.routingNumber(),
                numbers.accountNumber(),
                numbers.kind().name());
        return seal(text.getBytes(StandardCharsets.US_ASCII), "account " + accountId);
    }

    public BankAccount open(byte[] sealed, long accountId) {
        String[] parts = new String(open(sealed, "account " + accountId), StandardCharsets.US_ASCII).split(" ", -1);
        return new BankAccount(parts[0], parts[1], BankAccount.Kind.valueOf(parts[2]));
    }

    public byte[] seal(byte[] plain, String subject) {
        if (keys.isEmpty()) {
            throw lacksKey();
        }
        byte[] nonce = new byte[NONCE_BYTES];
        RANDOM.nextBytes(nonce);
        try {
            byte[] body =
                    cipher(Cipher.ENCRYPT_MODE, keys.get(0), nonce, subject).doFinal(plain);
            return ByteBuffer.allocate(HEAD + body.length)
                    .put(fingerprint(keys.get(0)))
                    .put(nonce)
                    .put(body)
                    .array();
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** @throws Refusal if the key is missing, or the bytes were altered or belong to another subject */
    public byte[] open(byte[] sealed, String subject) {
        SecretKeySpec key = keys.stream()
                .filter(candidate -> Arrays.equals(fingerprint(candidate), Arrays.copyOf(sealed, FINGERPRINT_BYTES)))
                .findFirst()
                .orElseThrow(this::lacksKey);
        try {
            byte[] nonce = Arrays.copyOfRange(sealed, FINGERPRINT_BYTES, HEAD);
            return cipher(Cipher.DECRYPT_MODE, key, nonce, subject).doFinal(sealed, HEAD, sealed.length - HEAD);
        } catch (GeneralSecurityException | IllegalArgumentException altered) {
            throw new Refusal("The stored bank numbers have been altered.", "Record them again.");
        }
    }

    private Refusal lacksKey() {
        return new Refusal(
                "The key to the bank numbers is not in " + file + ".",
                "Put the office's key file there, or name it in " + BankKeys.VARIABLE + ".");
    }

    private static Cipher cipher(int mode, SecretKeySpec key, byte[] nonce, String subject)
            throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, nonce));
        cipher.updateAAD(subject.getBytes(StandardCharsets.UTF_8));
        return cipher;
    }

    private static byte[] fingerprint(SecretKeySpec key) {
        return HexFormat.of()
                .parseHex(
                        Secrets.digest(Base64.getEncoder().encodeToString(key.getEncoded())), 0, 2 * FINGERPRINT_BYTES);
    }
}
