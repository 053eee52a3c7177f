interface AlgorithmFacts {
    /** Length of a digest in hex digits. */
    digits: number;
    /** As people write it. */
    title: string;
    /** In BSD lines and `.meta` keys. */
    tag: string;
    /** Other names that tools use, in lower case and without punctuation. */
    aliases: readonly string[];
}
export type Algorithm = 'md5' | 'sha1' | 'sha224' | 'sha256' | 'sha384' | 'sha512' | 'sha3-224' | 'sha3-256' | 'sha3-384' | 'sha3-512' | 'blake2b' | 'blake2b-256' | 'blake2s' | 'blake3' | 'ripemd160' | 'crc32';
/** Of the algorithms that share a length, the first is the one that the length alone implies. */
export declare const FACTS: Readonly<Record<Algorithm, AlgorithmFacts>>;
export declare const ALGORITHMS: readonly Algorithm[];
export declare function algorithmNamed(name: string): Algorithm | undefined;
export declare function algorithmsOfLength(digits: number): readonly Algorithm[];
export declare function isDigestLength(digits: number): boolean;
/** `SHA512SUMS`, `app.zip.md5`, `B2SUMS`, `manifest-sha256.txt`. The last mention wins. */
export declare function algorithmInFileName(fileName: string): Algorithm | undefined;
/** `b2sum` and `sha3sum` write several lengths under one name. */
export declare function siblingOfLength(algorithm: Algorithm, digits: number): Algorithm | undefined;
export declare function withAlgorithm(algorithms: readonly Algorithm[], extra: Algorithm): readonly Algorithm[];
export {};
