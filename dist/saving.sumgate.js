export const id = 657;
export const ids = [657];
export const modules = {

/***/ 72330:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Saving: () => (/* binding */ Saving)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/files/async-fs.ts
var async_fs = __webpack_require__(16703);
// EXTERNAL MODULE: ./src/files/folders.ts
var folders = __webpack_require__(12814);
// EXTERNAL MODULE: ./src/files/paths.ts
var files_paths = __webpack_require__(97099);
// EXTERNAL MODULE: ./src/files/permissions.ts
var permissions = __webpack_require__(75631);
// EXTERNAL MODULE: ./src/files/system-errors.ts
var system_errors = __webpack_require__(6544);
// EXTERNAL MODULE: ./src/sources/disk.ts + 3 modules
var disk = __webpack_require__(91060);
// EXTERNAL MODULE: ./src/core/windows-names.ts
var windows_names = __webpack_require__(24559);
// EXTERNAL MODULE: ./src/files/atomic.ts
var atomic = __webpack_require__(46094);
;// CONCATENATED MODULE: ./src/sources/saving/destinations.ts
/** Where downloads would go below `save-to`, and what stands in their way. */







function entryAt(path) {
    try {
        return (0,external_node_fs_.lstatSync)(path);
    }
    catch (error) {
        if ((0,system_errors/* isAbsence */.Md)(error))
            return undefined;
        throw error;
    }
}
/** Follows no link. Throws a `Failure` where something that is not to be replaced is in the way. */
function inspectDestination(folder, path, shown) {
    if ((0,files_paths/* isOutside */._K)(path) || (0,atomic/* isTemporary */.ey)(path) || path.split('/').some(windows_names/* isOddOnWindows */.a)) {
        throw new errors/* Failure */.HR({ code: 'bad-name', message: 'No file below save-to can have this name.' });
    }
    const names = path.split('/');
    let nearest = folder;
    for (const [index, name] of names.entries()) {
        const entry = entryAt((0,external_node_path_.join)(nearest, name));
        if (!entry || entry.isSymbolicLink())
            break;
        const isLast = index === names.length - 1;
        if (isLast && entry.isFile())
            return { nearest, replaced: entry };
        if (isLast || !entry.isDirectory()) {
            const what = entry.isDirectory() ? 'a folder' : entry.isFile() ? 'a file' : 'a special file';
            throw new errors/* Failure */.HR({
                code: 'unwritable',
                message: `Cannot write ${shown}: ${what} called ${name} is in the way.`
            });
        }
        nearest = (0,external_node_path_.join)(nearest, name);
    }
    return { nearest };
}
/** `temporary` is a free name in the folder in question. */
function ignoresCase(temporary) {
    (0,external_node_fs_.writeFileSync)(temporary, '', { flag: 'wx' });
    try {
        return (0,external_node_fs_.existsSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(temporary), (0,external_node_path_.basename)(temporary).toUpperCase()));
    }
    finally {
        (0,external_node_fs_.rmSync)(temporary);
    }
}
function foldedName(path) {
    return (0,files_paths/* composed */.p4)(path).toLowerCase();
}
/** For each path that cannot be saved beside another: that other. One may need the other's name for a folder. */
function rivalsAmong(paths, keyOf) {
    const holders = new Map();
    const rivals = new Map();
    const oppose = (path, other) => {
        if (other !== undefined)
            rivals.set(path, other).set(other, path);
    };
    for (const path of paths) {
        oppose(path, holders.get(keyOf(path)));
        holders.set(keyOf(path), path);
    }
    for (const [key, path] of holders) {
        for (let above = (0,files_paths/* folderOf */.yS)(key); !(0,files_paths/* isOutside */._K)(key) && above !== '.'; above = (0,files_paths/* folderOf */.yS)(above)) {
            oppose(path, holders.get(above));
        }
    }
    return rivals;
}

;// CONCATENATED MODULE: ./src/sources/saving/placement.ts



/** Gives files their names, and can put back what had those names until it is told to forget it. */
class Placement {
    writer;
    undoSteps = [];
    spares = [];
    constructor(writer) {
        this.writer = writer;
    }
    madeFolder(folder) {
        this.undoSteps.push(() => (0,external_node_fs_.rmdirSync)(folder));
    }
    async place(temporary, folder, path) {
        let at = folder;
        for (const name of path.split('/').slice(0, -1))
            this.makeRealFolder((at = (0,external_node_path_.join)(at, name)));
        const destination = (0,external_node_path_.join)(folder, path);
        const restore = this.wayBackTo(destination);
        await this.writer.rename(temporary, destination);
        this.undoSteps.push(restore);
    }
    /** Goes on past a step that fails, so that as much as possible is as it was. */
    async undo() {
        for (const step of this.undoSteps.splice(0).reverse()) {
            try {
                await step();
            }
            catch {
                // Another job has put something into a folder that this run made.
            }
        }
        this.forget();
    }
    forget() {
        this.undoSteps.length = 0;
        for (const spare of this.spares.splice(0))
            (0,external_node_fs_.rmSync)(spare, { force: true });
    }
    makeRealFolder(folder) {
        const entry = entryAt(folder);
        if (entry?.isDirectory())
            return;
        if (entry?.isSymbolicLink()) {
            const text = (0,external_node_fs_.readlinkSync)(folder);
            (0,external_node_fs_.unlinkSync)(folder);
            this.undoSteps.push(() => (0,external_node_fs_.symlinkSync)(text, folder, 'dir'));
        }
        (0,external_node_fs_.mkdirSync)(folder);
        this.madeFolder(folder);
    }
    /** What is there keeps its name until the very moment that it is replaced, so a kill loses nothing. */
    wayBackTo(destination) {
        const entry = entryAt(destination);
        if (!entry)
            return () => (0,external_node_fs_.unlinkSync)(destination);
        const spare = this.writer.temporaryBeside(destination);
        try {
            if (entry.isSymbolicLink())
                (0,external_node_fs_.symlinkSync)((0,external_node_fs_.readlinkSync)(destination), spare);
            else
                (0,external_node_fs_.linkSync)(destination, spare);
        }
        catch {
            // Without hard links there is no way back, and the verified file stays.
            return () => { };
        }
        this.spares.push(spare);
        return () => this.writer.rename(spare, destination);
    }
}

;// CONCATENATED MODULE: ./src/sources/saving/saving.ts











/** `save-to`: downloads wait under temporary names until the whole run has passed. */
class Saving {
    shownFolder;
    disk;
    writer;
    folder;
    placement;
    wanted = new Set();
    rivals = new Map();
    /** The temporary file of each download that reached its end. */
    staged = new Map();
    constructor(
    /** As the report spells it. */
    shownFolder, disk, writer) {
        this.shownFolder = shownFolder;
        this.disk = disk;
        this.writer = writer;
        this.folder = disk.absolute(shownFolder);
        this.placement = new Placement(writer);
    }
    /** Makes the folder, and takes note of the files that are to be saved if they pass. */
    expect(paths) {
        try {
            (0,folders/* makeFolders */.w)(this.folder, (folder) => this.placement.madeFolder(folder));
            const isBlind = ignoresCase(this.writer.temporaryBeside((0,external_node_path_.join)(this.folder, 'any')));
            this.wanted = new Set(paths);
            this.rivals = rivalsAmong(paths, isBlind ? foldedName : (path) => path);
        }
        catch (error) {
            throw (0,system_errors/* writeFailure */.EU)(`write to save-to ${this.shownFolder}`, error);
        }
    }
    /** Every read after the first whole one is from its copy, so what is judged is what is saved. */
    async keep(path, download, consume) {
        if (!this.wanted.has(path))
            return download(consume);
        const copy = this.staged.get(path);
        if (copy)
            return this.disk.stream(copy, consume);
        const rival = this.rivals.get(path);
        if (rival !== undefined) {
            const message = `This file and ${rival} cannot both be saved: they need the same name in save-to.`;
            throw new errors/* Failure */.HR({ code: 'conflict', message });
        }
        const destination = this.writing(path, () => inspectDestination(this.folder, path, this.shown(path)));
        return download((chunks) => this.copying(path, destination, chunks, consume));
    }
    /** Gives the files their names, and returns those. `undo` can still take it back. */
    async commit(paths) {
        for (const path of paths) {
            const copy = this.staged.get(path);
            if (!copy)
                throw new Error(`${path} passed, but no copy of it was kept.`);
            await this.placement.place(copy, this.folder, path).catch((error) => {
                throw (0,system_errors/* writeFailure */.EU)(`write ${this.shown(path)}`, error);
            });
            this.staged.delete(path);
        }
        return paths.map((path) => this.shown(path));
    }
    /** Removes every temporary file and, unless the run has passed, all that it has done. */
    async end(hasPassed) {
        for (const copy of this.staged.values())
            (0,external_node_fs_.rmSync)(copy, { force: true });
        if (hasPassed)
            this.placement.forget();
        else
            await this.placement.undo();
    }
    shown(path) {
        return (0,files_paths/* childOf */.GG)(this.shownFolder, path);
    }
    writing(path, work) {
        try {
            return work();
        }
        catch (error) {
            throw (0,system_errors/* writeFailure */.EU)(`write ${this.shown(path)}`, error);
        }
    }
    /** One attempt at a download. Its copy stays only if the consumer has read it to the end. */
    async copying(path, { nearest, replaced }, chunks, consume) {
        const copy = this.writer.temporaryBeside((0,external_node_path_.join)(nearest, 'any'));
        const fd = this.writing(path, () => (0,external_node_fs_.openSync)(copy, 'wx', replaced && 0o600));
        let isWhole = false;
        // A blocking write, since a chunk is only lent: the next one takes its memory.
        const write = (chunk) => this.writing(path, () => (0,external_node_fs_.writeFileSync)(fd, chunk));
        async function* copied() {
            for await (const chunk of chunks) {
                write(chunk);
                yield chunk;
            }
            isWhole = true;
        }
        try {
            const result = await consume(copied());
            if (!isWhole)
                return result;
            if (replaced) {
                this.writing(path, () => this.writer.setMode(fd, replaced.mode & permissions/* PERMISSION_BITS */.b, this.shown(path)));
            }
            await (0,async_fs/* fsync */.WZ)(fd).catch((error) => {
                throw (0,system_errors/* writeFailure */.EU)(`write ${this.shown(path)}`, error);
            });
            this.staged.set(path, copy);
            return result;
        }
        finally {
            (0,external_node_fs_.closeSync)(fd);
            if (this.staged.get(path) !== copy)
                (0,external_node_fs_.rmSync)(copy, { force: true });
        }
    }
}


/***/ })

};
