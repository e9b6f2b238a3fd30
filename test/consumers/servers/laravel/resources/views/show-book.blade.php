@extends('layout')
@section('title', $book->title)
@section('content')
  <p>Notes: {{ $book->notes }}</p>
  <form method="post" action="/books/{{ $book->id }}" onsubmit="return confirm('Are you sure?')">
    @csrf
    @method('DELETE')
    <button>Delete</button>
  </form>
@endsection
