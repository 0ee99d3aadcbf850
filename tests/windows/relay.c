/* Runs the rest of its command line, and copies what that prints to its own output.
 *
 * Wine 8's console does not interpret escape sequences. So the program gets a pipe with a name
 * that Rust takes for a terminal's. Its keys still come from the console. */
#include <wchar.h>
#include <windows.h>

int main(void) {
    const wchar_t *name = L"\\\\.\\pipe\\msys-0-pty0-to-master";
    SECURITY_ATTRIBUTES inherited = {sizeof inherited, NULL, TRUE};
    HANDLE from = CreateNamedPipeW(name, PIPE_ACCESS_INBOUND, 0, 1, 0, 1 << 16, 0, NULL);
    HANDLE to = CreateFileW(name, GENERIC_WRITE, 0, &inherited, OPEN_EXISTING, 0, NULL);

    STARTUPINFOW start = {.cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES};
    start.hStdInput = GetStdHandle(STD_INPUT_HANDLE);
    start.hStdOutput = start.hStdError = to;
    PROCESS_INFORMATION child;
    wchar_t *line = wcsstr(GetCommandLineW(), L" -- ") + 4;
    if (!CreateProcessW(NULL, line, NULL, NULL, TRUE, 0, NULL, NULL, &start, &child)) return 127;
    CloseHandle(to);

    char bytes[4096];
    DWORD count, status;
    while (ReadFile(from, bytes, sizeof bytes, &count, NULL))
        WriteFile(GetStdHandle(STD_OUTPUT_HANDLE), bytes, count, &count, NULL);
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    return (int)status;
}
