<?php

use App\Author;
use App\Book;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Auth;
use Illuminate\Support\Facades\Route;
use Illuminate\Validation\Rule;

Route::get('/login', fn () => view('login'))->name('login');
Route::post('/login', function (Request $request) {
    if (! Auth::attempt($request->only('username', 'password'))) {
        return back()->withErrors(['username' => 'The name or the password is wrong.']);
    }
    $request->session()->regenerate();

    return redirect()->intended('/books');
});

function saveBook(Request $request, Book $book)
{
    if ($book->exists && $request->stamp != $book->stamp) {
        return back()->withInput()->withErrors(['stamp' => 'Someone else has changed this book.']);
    }
    $book->stamp += 1;
    $book->fill($request->validate([
        'title' => ['required', Rule::unique('books')->ignore($book)],
        'author_id' => 'required',
        'notes' => 'nullable',
        'cover' => 'file',
    ]))->save();

    return redirect($request->has('continue') ? "/books/{$book->id}/edit" : '/books')
        ->with('status', "Saved {$book->title}.");
}

Route::middleware('auth')->group(function () {
    $form = fn (Book $book) => view('book', ['book' => $book, 'authors' => Author::all()]);

    Route::get('/books', fn () => view('books', ['books' => Book::all()]));
    Route::get('/books/create', fn () => $form(new Book));
    Route::post('/books', fn (Request $request) => saveBook($request, new Book));
    Route::get('/books/{book}', fn (Book $book) => view('show-book', ['book' => $book]));
    Route::get('/books/{book}/edit', $form);
    Route::put('/books/{book}', fn (Request $request, Book $book) => saveBook($request, $book));
    Route::delete('/books/{book}', function (Book $book) {
        if ($book->notes === 'On loan') {
            return redirect('/books')->with('refusal', 'Unable to delete a book that is on loan.');
        }
        $book->delete();

        return redirect('/books')->with('status', "Deleted {$book->title}.");
    });

    Route::get('/authors', fn (Request $request) => view('authors', [
        'authors' => Author::where('name', 'like', "%{$request->q}%")->paginate(3)->withQueryString(),
    ]));
    Route::post('/authors/export', fn () => response()->streamDownload(function () {
        foreach (Author::all() as $author) {
            echo "{$author->id},{$author->name}\n";
        }
    }, 'authors.csv'));
    Route::get('/authors/create', fn () => view('new-author'));
    Route::post('/authors', function (Request $request) {
        $author = Author::create($request->validate(['name' => 'required|unique:authors']));

        return redirect("/authors/{$author->id}")->with('status', "Saved {$author->name}.");
    });
    Route::get('/authors/{author}', fn (Author $author) => view('author', ['author' => $author]));
});
