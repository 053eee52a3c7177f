import type { Algorithm } from './algorithms.js';
import type { Mode } from './choices.js';
import type { Code } from './codes.js';
export type Status = 'passed' | 'failed' | 'skipped';
/** Lower-case hex by algorithm. */
export type Digests = Partial<Record<Algorithm, string>>;
/** What went wrong, why, and the line of the checksum file that it concerns. */
export interface Finding {
    code: Code;
    message: string;
    hint?: string;
    file?: string;
    line?: number;
}
/** A finding about the run as a whole. */
export interface Problem extends Finding {
    severity: 'error' | 'warning';
}
export interface Check extends Partial<Finding> {
    name: string;
    status: Status;
    expected?: string;
    actual?: string;
}
/** What a Sigstore certificate says of a signer. The optional facts are those of a CI run. */
export interface Identity {
    /** A URL or an e-mail address. For a run, the workflow that signed, which may be a called one. */
    subject: string;
    issuer: string;
    repository?: string;
    /** The workflow that started the run. */
    workflow?: string;
    /** The `subject` again, where another workflow signed than the one that started the run. */
    builder?: string;
    ref?: string;
    commit?: string;
    trigger?: string;
    /** As a log or a timestamp authority vouches for it. */
    signedAt: string;
    /** Of an attestation. */
    predicateType?: string;
}
export interface FileRow {
    path: string;
    status: Status;
    size?: number;
    digests: Digests;
    checks: Check[];
    /** Facts that change no verdict, such as a sidecar that names another file. */
    notes?: string[];
    /** add and link: the file in the store. */
    target?: string;
    /** Whose signature covers this file or its sidecar: a key's fingerprint, or a line of `signer`. */
    signer?: string;
    identity?: Identity;
    /** Who made the attestation that `attestation` asks for. */
    attestation?: Identity;
}
/** How the names of one checksum file were turned into paths. */
export type Reading = 'checksum-folder' | 'working-directory' | 'without-shared-folders' | 'base-name' | 'no-names';
/** Which source a file came from. */
export type SourceName = 'working-directory' | 'release' | 'url';
export interface SignatureInfo {
    /** `skipped` without a `public-key` or a `signer`. */
    status: Status;
    scheme?: 'openpgp' | 'minisign' | 'signify' | 'pem' | 'sigstore';
    /** The detached signature; absent when it is embedded. */
    file?: string;
    origin?: SourceName;
    signer?: string;
    identity?: Identity;
    /** minisign's trusted comment. */
    comment?: string;
}
export interface ChecksumFileInfo {
    path: string;
    origin: 'inline' | 'stdin' | SourceName;
    entries: number;
    /** Entries that `files` does not cover. */
    notSelected: number;
    reading?: Reading;
    signature?: SignatureInfo;
}
export interface ReleaseInfo {
    repository: string;
    id: number;
    tag: string;
    draft: boolean;
    uploads: {
        name: string;
        action: 'uploaded' | 'replaced' | 'unchanged';
    }[];
}
export interface Report {
    version: 1;
    /** Null in the report of a usage error that left the mode unknown. */
    mode: Mode | null;
    ok: boolean;
    workingDirectory: string;
    counts: Record<Status, number>;
    problems: Problem[];
    files: FileRow[];
    written: string[];
    /** What globs and folders left out: companions, and the run's own files. */
    leftOut: {
        companions: number;
        own: number;
    };
    /** The first twenty of the run's own files that were left out. */
    ownFiles?: string[];
    checksumFiles?: ChecksumFileInfo[];
    /** Fingerprint of the key that signed what was written. */
    signer?: string;
    release?: ReleaseInfo;
    /** Without credentials and query. A folder ends in `/`. */
    url?: string;
    shard?: {
        index: number;
        count: number;
        filesInAllShards: number;
    };
}
