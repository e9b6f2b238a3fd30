@extends('layout')
@section('title', $book->exists ? 'Edit book' : 'New book')
@section('content')
  <form method="post" action="{{ url('books', $book->id) }}" enctype="multipart/form-data">
    @csrf
    @if ($book->exists) @method('PUT') @endif
    <input type="hidden" name="stamp" value="{{ old('stamp', $book->stamp ?? 0) }}">
    <p><label for="title">Title</label> <input id="title" name="title" value="{{ old('title', $book->title) }}"></p>
    <p>
      <label for="author">Author</label>
      <select id="author" name="author_id">
        <option value="">Choose</option>
        @foreach ($authors as $author)
          <option value="{{ $author->id }}" @if (old('author_id', $book->author_id) == $author->id) selected @endif>{{ $author->name }}</option>
        @endforeach
      </select>
      <a href="/authors/create" data-wx-open data-wx-accept="/authors/:id" data-wx-into="#author">New author</a>
    </p>
    <p><label for="notes">Notes</label> <textarea id="notes" name="notes">{{ old('notes', $book->notes) }}</textarea></p>
    <p><label for="cover">Cover</label> <input id="cover" name="cover" type="file"></p>
    <button>Save</button>
    <button name="continue">Save and continue editing</button>
  </form>
@endsection
