"""The workbench's routes. All lie under one secret token, and answer only their own page."""

import hmac
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import msgspec
from flask import Flask, Response, abort, jsonify, request
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from pinchwise.auditing.registry import case_format
from pinchwise.documents.text_file import MAX_FILE_BYTES
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.readers.conversion import case_bytes
from pinchwise.readers.sources import case_base
from pinchwise.readers.tables.workbook_output import Guidance, workbook_bytes
from pinchwise.report.display import Display
from pinchwise.report.templating import environment
from pinchwise.workbench import jobs, opening, views
from pinchwise.workbench.bench import Bench
from pinchwise.workbench.draft import Draft
from pinchwise.workbench.edits import Edit
from pinchwise.workbench.own_change import Trial, what_if_document
from pinchwise.workbench.workers import result_of

_Body = TypeVar("_Body")
_HEADERS = {
    # The report's templates set a few widths in style attributes.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "style-src-attr 'unsafe-inline'; connect-src 'self'; img-src data:; base-uri 'none'; "
    "form-action 'none'; frame-ancestors 'none'",
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_ASSETS = {
    "page.css": ("text/css", ("css/common.css", "css/screen.css", "workbench/page.css")),
    "why.js": ("text/javascript", ("screen.js",)),
    **{
        f"{name}.js": ("text/javascript", (f"workbench/{name}.js",))
        for name in ("page", "server", "tables", "plan")
    },
}


def workbench(bench: Bench, token: str, port: int) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MAX_FILE_BYTES
    hosts = {f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")}
    routes = _Routes(bench)

    @app.before_request
    def refuse_strangers() -> None:
        host, given = request.headers.get("Host", ""), request.path.split("/")[1]
        is_own_page = request.headers.get("Origin", f"http://{host}") == f"http://{host}"
        if not (
            host in hosts and is_own_page and hmac.compare_digest(given.encode(), token.encode())
        ):
            abort(403, "Open the address that `pinchwise serve` printed.")

    @app.after_request
    def guard(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    app.register_error_handler(InputError, lambda error: (jsonify(error=str(error)), 422))
    app.register_error_handler(HTTPException, _http_error)
    views_by_path: dict[tuple[str, str], Callable[..., Any]] = {
        ("GET", ""): routes.page,
        ("GET", "assets/<name>"): routes.asset,
        ("GET", "draft"): routes.draft,
        ("POST", "open/<kind>"): routes.open,
        ("POST", "edit"): routes.edit,
        ("POST", "<any(undo, redo):way>"): routes.step,
        ("GET", "audit"): routes.progress,
        ("POST", "audit/<any(quick, normal, deep):effort>"): routes.audit,
        ("POST", "stop"): routes.stop,
        ("GET", "plan"): routes.plan,
        ("POST", "why-not"): routes.why_not,
        ("POST", "try"): routes.try_own,
        ("GET", "files/<name>"): routes.download,
    }
    for (method, path), view in views_by_path.items():
        app.add_url_rule(f"/{token}/{path}", view.__name__, view, methods=[method])
    return app


def _http_error(error: HTTPException) -> tuple[Response, int]:
    message = error.description
    if isinstance(error, RequestEntityTooLarge):
        message = f"A file may have {MAX_FILE_BYTES // 10**6} MB. Keep only the plant's data in it."
    elif error.code == 500:
        message = "pinchwise failed at this. Your data are kept; the terminal has the details."
    return jsonify(error=message), error.code or 500


def _body(kind: type[_Body]) -> _Body:
    try:
        return msgspec.json.decode(request.get_data(), type=kind)
    except msgspec.MsgspecError as error:
        abort(400, f"The request cannot be read ({error}). Reload the page.")


class _Routes:
    """The lock is held while the bench changes, and never while a worker is awaited."""

    def __init__(self, bench: Bench) -> None:
        self._bench, self._lock = bench, threading.RLock()
        self._templates = environment(views.shipped_style())

    def page(self) -> str:
        return self._templates.get_template("workbench/page.html.j2").render(examples=case_base())

    def asset(self, name: str) -> Response:
        kind, parts = _ASSETS.get(name) or abort(404)
        text = "\n".join(self._templates.get_template(part).render() for part in parts)
        return Response(text, mimetype=kind)

    def draft(self) -> Response:
        with self._lock:
            bench = self._bench
            view = bench.draft and views.draft_view(bench.draft)
            return jsonify(draft=view, undo=bool(bench.earlier), redo=bool(bench.later))

    def open(self, kind: str) -> Response:
        name = request.args.get("name", "")
        if kind == "file":
            draft = opening.from_upload(name, request.get_data())
        elif kind == "example":
            draft = opening.from_source(case_base().get(name) or abort(404))
        else:
            draft = opening.empty()
        with self._lock:
            self._bench.change(draft)
            return self.draft()

    def edit(self) -> Response:
        with self._lock:
            self._bench.change(_body(Edit).applied_to(self._bench.current))
            return self.draft()

    def step(self, way: str) -> Response:
        with self._lock:
            (self._bench.undo if way == "undo" else self._bench.redo)()
            return self.draft()

    def audit(self, effort: str) -> Response:
        with self._lock:
            self._bench.start_audit(effort)
        return self.progress()

    def stop(self) -> Response:
        self._bench.workers.stop.value = 1
        return self.progress()

    def progress(self) -> Response:
        bench = self._bench
        if (run := bench.own_run) is None:
            return jsonify(number=0, running=False)
        share, capital, saving = bench.workers.progress
        money = Display("").number
        return jsonify(
            number=run.number,
            running=not run.outcome.done(),
            stopping=bool(bench.workers.stop.value),
            stale=run.draft != bench.draft,
            share=share,
            best=saving > 0 and [money(capital, "money"), money(saving, "money")],
        )

    def plan(self) -> Response:
        pages = views.pages_of(self._bench.finished.record)
        return jsonify(html=pages.render("workbench/plan.html.j2", form="screen", pickable=True))

    def why_not(self) -> Response:
        hot, cold = _body(tuple[str, str])
        record = result_of(self._bench.finished.outcome)
        return jsonify(lines=result_of(self._bench.workers.submit(jobs.why_not, record, hot, cold)))

    def try_own(self) -> Response:
        run = self._bench.finished
        change = what_if_document(run.record, _body(Trial))
        own = result_of(self._bench.workers.submit(jobs.try_own, run.draft, change))
        pages = views.pages_of(views.record_from(own))
        return jsonify(
            html=pages.render(
                "workbench/own.html.j2",
                form="short",
                ours=run.record.plan,
                tried=change["exchangers"][0],
            )
        )

    def download(self, name: str) -> Response:
        if name in ("case.xlsx", "case.yaml"):
            data = _case_file(self._bench.current, name)
        else:
            with self._lock:
                future = self._bench.report_files()
            outputs = result_of(future)
            if name not in outputs.files:
                abort(404)
            if (made := outputs.files[name]) is None:
                raise InputError(Problem(Place(name), " ".join(outputs.warnings)))
            data = made
        disposition = {"Content-Disposition": f'attachment; filename="{name}"'}
        return Response(data, mimetype="application/octet-stream", headers=disposition)


def _case_file(draft: Draft, name: str) -> bytes:
    try:
        document = draft.case().document
    except InputError:
        if name.endswith(".yaml"):
            raise
        # Work that is not yet right can still be saved, as its tables stand.
        return workbook_bytes(draft.sheets, Guidance())
    return case_bytes(document, Path(name), case_format())
