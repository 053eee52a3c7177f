/**
 * The digest algorithms that sumgate supports, and how their names are recognised.
 * CONTRIBUTING.md says how to add one.
 */
interface AlgorithmInfo {
    /** The length of a digest, in hex digits. */
    digits: number;
    /** The name in messages and in the job summary. */
    title: string;
    /** The name in BSD lines, as in `SHA256 (app.zip) = …`, and in the keys of a `.meta` file. */
    tag: string;
    /** Other names that tools use, in lower case and without punctuation: `sha2256` is SHA2-256. */
    aliases: readonly string[];
}
export type Algorithm = 'md5' | 'sha1' | 'sha224' | 'sha256' | 'sha384' | 'sha512' | 'sha3-224' | 'sha3-256' | 'sha3-384' | 'sha3-512' | 'blake2b' | 'blake2b-256' | 'blake2s' | 'blake3' | 'ripemd160' | 'crc32';
/**
 * The order matters. A digest that nothing labels is taken for the first algorithm of its length,
 * so 64 digits mean SHA-256. Put a new algorithm after the others of its length.
 */
export declare const ALGORITHM_INFO: Readonly<Record<Algorithm, AlgorithmInfo>>;
export declare const ALGORITHMS: readonly Algorithm[];
/** Returns the algorithm with this name, ignoring case, hyphens, underscores and spaces. */
export declare function algorithmNamed(name: string): Algorithm | undefined;
/** Returns the algorithms whose digests have this many hex digits, with the default first. */
export declare function algorithmsOfLength(digits: number): readonly Algorithm[];
export declare function isDigestLength(digits: number): boolean;
/**
 * Returns the algorithm that a file is named after, as in `SHA512SUMS`, `SHASUMS512.txt`, `B2SUMS`
 * or `app.zip.md5`. If the name mentions several, the last one counts.
 */
export declare function algorithmInFileName(fileName: string): Algorithm | undefined;
/**
 * Returns the algorithm of the same family that has this length, if any. `b2sum` and `sha3sum`
 * write several lengths under one name, so `blake2b` with 64 digits gives `blake2b-256`.
 */
export declare function variantOfLength(algorithm: Algorithm, digits: number): Algorithm | undefined;
/** Returns `algorithms` with `extra` at the end, unless it is already among them. */
export declare function withAlgorithm(algorithms: readonly Algorithm[], extra: Algorithm): readonly Algorithm[];
export {};
