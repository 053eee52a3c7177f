/** The JSON report. These types are public, and scripts/report-schema.js mirrors them. */
import type { Algorithm } from './algorithms.js';
import type { Mode } from './choices.js';
import type { Code } from './codes.js';
export type Status = 'passed' | 'failed' | 'skipped';
/** Lower-case hex by algorithm. */
export type Digests = Partial<Record<Algorithm, string>>;
/** What went wrong, with a hint at the cause and the file and line that it concerns. */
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
/** One test of one file, such as `sha256`, `size` or `signature`. */
export interface Check extends Partial<Finding> {
    name: string;
    status: Status;
    expected?: string;
    actual?: string;
}
/** What a Sigstore certificate says about a signer. Most optional fields describe a CI run. */
export interface Identity {
    /** A URL or an e-mail address. For a CI run, the workflow that signed, which may be reusable. */
    subject: string;
    issuer: string;
    repository?: string;
    /** The workflow that started the run. */
    workflow?: string;
    /** The same as `subject`. Set only if that workflow is not the one that started the run. */
    builder?: string;
    ref?: string;
    commit?: string;
    trigger?: string;
    /** The time of signing, according to a transparency log or a timestamp authority. */
    signedAt: string;
    /** Only an attestation has one. */
    predicateType?: string;
}
/** The result for one file. */
export interface FileRow {
    path: string;
    status: Status;
    size?: number;
    digests: Digests;
    checks: Check[];
    /** Facts that change no verdict, such as a sidecar that names another file. */
    notes?: string[];
    /** In the modes add and link, the path of the file in the store. */
    target?: string;
    /** Who signed this file or its sidecar: a key's fingerprint, or a line of the input `signer`. */
    signer?: string;
    identity?: Identity;
    /** Who made the attestation that `attestation` asks for. */
    attestation?: Identity;
    /** With `reuse-saved`: the copy in `save-to` passed, so the file was not downloaded. */
    reused?: boolean;
    /** In the mode metadata, the fields of the `.meta` file that was written. */
    fields?: Record<string, string>;
}
/** A sidecar, `.meta` file or signature that ships beside another file, and has no row itself. */
export interface CompanionInfo {
    path: string;
    /** The file that it belongs to. */
    of: string;
    /** A `list-copy` is the plain or clearsigned twin of a list, as `Release` is of `InRelease`. */
    kind: 'sidecar' | 'meta' | 'signature' | 'certificate' | 'list-copy';
    status: 'passed' | 'failed' | 'not-checked';
    /** Why it failed or was not checked, as a sentence. */
    message?: string;
}
/** What the input `inspect` did. */
export interface InspectionInfo {
    /** How many archives and compressed files were tested to their end. */
    tested: number;
    /** The archives that could not be tested, each with the reason as a sentence. */
    notTested: {
        path: string;
        message: string;
    }[];
}
/** How the names of one checksum file were turned into paths. */
export type Reading = 'checksum-folder' | 'working-directory' | 'without-shared-folders' | 'base-name' | 'no-names';
/** Which source a file came from. */
export type SourceName = 'working-directory' | 'release' | 'url' | 'archive';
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
    /** How many entries the input `files` does not select. */
    notSelected: number;
    reading?: Reading;
    signature?: SignatureInfo;
    /** For a local list: whether the release or mirror has a copy of it. Absent if that is unknown. */
    isPublished?: boolean;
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
    /**
     * How many files were left out of what globs and folders matched. Companions are sidecars,
     * signatures and `.meta` files. `own` are files that the run itself uses, such as its report.
     */
    leftOut: {
        companions: number;
        own: number;
    };
    /** The run's own files that were left out. */
    ownFiles?: string[];
    companions?: CompanionInfo[];
    checksumFiles?: ChecksumFileInfo[];
    /** The file or folder that the input `same-as` names. */
    sameAs?: string;
    /** The archives whose members are the run's files. */
    archives?: string[];
    inspection?: InspectionInfo;
    /** Where Sigstore's trusted root came from, if a run needed one. `gh` is GitHub's command line. */
    trustedRoot?: 'built-in' | 'file' | 'latest' | 'gh';
    /** The fingerprint of the key that signed what was written. */
    signer?: string;
    release?: ReleaseInfo;
    /** The input `url`, without its credentials and query. A folder ends in `/`. */
    url?: string;
    shard?: {
        index: number;
        count: number;
        filesInAllShards: number;
    };
}
